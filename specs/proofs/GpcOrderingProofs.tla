-------------------------- MODULE GpcOrderingProofs --------------------------
(* GPC ordering is safe for as long as its contract has held.              *)
(*                                                                         *)
(* The contract makes chains the same at all processes, and makes every    *)
(* later chain pass through a decided wave. So what a process has          *)
(* committed is always the whole chain of the wave that it decided last.   *)
EXTENDS GpcOrdering, TableProofs

Chain(p, w) == waveDag[p][w].chain

CommittedIsChain(p) ==
  \/ committed[p] = {}
  \/ \E w \in direct[p] \cap Known(p) : committed[p] = Chain(p, w)

OrderInv ==
  /\ waveDag = [p \in Proc |-> waveDag[p]]
  /\ committed = [p \in Proc |-> committed[p]]
  /\ direct = [p \in Proc |-> direct[p]]
  /\ \A p \in Proc : Known(p) \subseteq Wave
  /\ \A p \in Correct : CommittedIsChain(p)

-----------------------------------------------------------------------------
(* A chain is its wave, then the chain of the latest wave it relates to.   *)
LEMMA ChainUnfolds ==
  ASSUME OrderInv, EdgesGoBack, NEW p \in Correct, NEW w \in Known(p)
  PROVE  /\ w \in Wave
         /\ \/ Edges(p, w) = {} /\ Chain(p, w) = {w}
            \/ \E m \in Edges(p, w) :
                 /\ m \in Known(p) /\ m \in Wave /\ m < w
                 /\ \A u \in Edges(p, w) : u \in Wave /\ u <= m
                 /\ Chain(p, w) = {w} \cup Chain(p, m)
<1>1. Known(p) \subseteq Wave BY DEF OrderInv, Correct
<1>2. /\ \A u \in Edges(p, w) : u < w /\ u \in Known(p)
      /\ Chain(p, w) = ChainFrom(p, w, Edges(p, w))
  BY DEF EdgesGoBack, Chain
<1>3. Edges(p, w) \cap Known(p) = Edges(p, w) BY <1>2
<1>4. CASE Edges(p, w) = {} BY <1>1, <1>2, <1>4 DEF ChainFrom
<1>5. CASE Edges(p, w) # {}
  <2>1. Edges(p, w) \in SUBSET Nat /\ w \in Nat /\ \A u \in Edges(p, w) : u <= w
    BY <1>1, <1>2 DEF Wave
  <2>2. Max(Edges(p, w)) \in Edges(p, w) /\ \A u \in Edges(p, w) : u <= Max(Edges(p, w))
    BY <1>5, <2>1, MaxFacts
  <2>3. Chain(p, w) = {w} \cup Chain(p, Max(Edges(p, w))) BY <1>2, <1>3, <1>5 DEF ChainFrom, Chain
  <2> QED BY <1>1, <1>2, <2>2, <2>3
<1> QED BY <1>4, <1>5

LEMMA ChainBounds ==
  ASSUME OrderInv, EdgesGoBack, NEW p \in Correct, NEW wave \in Known(p)
  PROVE  wave \in Chain(p, wave) /\ \A u \in Chain(p, wave) : u \in Wave /\ u <= wave
<1> DEFINE Bad == {w \in Known(p) : \E u \in Chain(p, w) : ~(u \in Wave /\ u <= w)}
<1>1. ASSUME Bad # {} PROVE FALSE
  <2>1. Bad \in SUBSET Nat BY DEF OrderInv, Correct, Wave
  <2>2. PICK w \in Bad : \A k \in Bad : w <= k BY <1>1, <2>1, LeastNat, Zenon
  <2>3. /\ w \in Wave
        /\ \/ Chain(p, w) = {w}
           \/ \E m \in Known(p) : m \in Wave /\ m < w /\ Chain(p, w) = {w} \cup Chain(p, m)
    BY ChainUnfolds
  <2> QED BY <2>2, <2>3 DEF Wave
<1>2. wave \in Chain(p, wave) BY ChainUnfolds
<1> QED BY <1>1, <1>2

LEMMA ChainsAgree ==
  ASSUME OrderInv, GpcContract, NEW p \in Correct, NEW q \in Correct,
         NEW wave \in Known(p), wave \in Known(q)
  PROVE  Chain(p, wave) = Chain(q, wave)
<1> DEFINE Bad == {w \in Known(p) \cap Known(q) : Chain(p, w) # Chain(q, w)}
<1> SUFFICES ASSUME Bad # {} PROVE FALSE OBVIOUS
<1>1. Bad \in SUBSET Nat BY DEF OrderInv, Correct, Wave
<1>2. PICK w \in Bad : \A k \in Bad : w <= k BY <1>1, LeastNat, Zenon
<1>3. EdgesGoBack /\ Edges(p, w) = Edges(q, w) BY DEF GpcContract, EdgesAgree
<1>4. CASE Edges(p, w) = {}
  <2>1. Chain(p, w) = {w} /\ Chain(q, w) = {w} BY <1>3, <1>4, ChainUnfolds
  <2> QED BY <2>1
<1>5. CASE Edges(p, w) # {}
  <2>1. PICK m \in Edges(p, w) : /\ m \in Known(p) /\ m \in Wave /\ m < w
                                 /\ \A u \in Edges(p, w) : u <= m
                                 /\ Chain(p, w) = {w} \cup Chain(p, m)
    BY <1>3, <1>5, ChainUnfolds
  <2>2. PICK n \in Edges(q, w) : /\ n \in Known(q) /\ n \in Wave
                                 /\ \A u \in Edges(q, w) : u <= n
                                 /\ Chain(q, w) = {w} \cup Chain(q, n)
    BY <1>3, <1>5, ChainUnfolds
  <2>3. m = n BY <1>3, <2>1, <2>2 DEF Wave
  <2>4. m \notin Bad BY <1>1, <1>2, <2>1 DEF Wave
  <2> QED BY <2>1, <2>2, <2>3, <2>4
<1> QED BY <1>4, <1>5

(* Up to a wave that anyone has decided, every later chain is that wave's. *)
LEMMA ChainsPassThrough ==
  ASSUME OrderInv, GpcContract, NEW p \in Correct, NEW d \in direct[p], d \in Known(p),
         NEW q \in Correct, NEW wave \in Known(q), d <= wave
  PROVE  Chain(p, d) = {u \in Chain(q, wave) : u <= d}
<1> DEFINE Bad == {w \in Known(q) : d <= w /\ Chain(p, d) # {u \in Chain(q, w) : u <= d}}
<1> SUFFICES ASSUME Bad # {} PROVE FALSE OBVIOUS
<1>1. Bad \in SUBSET Nat /\ d \in Nat BY DEF OrderInv, Correct, Wave
<1>2. PICK w \in Bad : \A k \in Bad : w <= k BY <1>1, LeastNat, Zenon
<1>3. EdgesGoBack BY DEF GpcContract
<1>4. CASE w = d
  <2>1. Chain(p, d) = Chain(q, w) BY <1>4, ChainsAgree
  <2>2. \A u \in Chain(p, d) : u <= d BY <1>3, ChainBounds
  <2> QED BY <2>1, <2>2
<1>5. CASE d < w
  <2>1. d \in Edges(q, w) BY <1>5 DEF GpcContract, DecidedIsReached
  <2>2. PICK m \in Known(q) : m \in Wave /\ m < w /\ d <= m /\ Chain(q, w) = {w} \cup Chain(q, m)
    BY <1>3, <2>1, ChainUnfolds
  <2>3. m \notin Bad BY <1>1, <1>2, <2>2 DEF Wave
  <2>4. {u \in Chain(q, w) : u <= d} = {u \in Chain(q, m) : u <= d} BY <1>1, <1>5, <2>2
  <2> QED BY <2>2, <2>3, <2>4
<1> QED BY <1>1, <1>4, <1>5

LEMMA LastDecidedFacts ==
  ASSUME OrderInv, EdgesGoBack, NEW p \in Correct
  PROVE  \/ committed[p] = {} /\ LastDecided(p) = 0
         \/ /\ LastDecided(p) \in Wave /\ LastDecided(p) \in direct[p] /\ LastDecided(p) \in Known(p)
            /\ committed[p] = Chain(p, LastDecided(p))
<1>1. CASE committed[p] = {}
  <2>1. Max({0}) = 0 BY MaxIs
  <2>2. committed[p] \cup {0} = {0} BY <1>1
  <2> QED BY <1>1, <2>1, <2>2 DEF LastDecided
<1>2. CASE committed[p] # {}
  <2>1. PICK w \in direct[p] \cap Known(p) : committed[p] = Chain(p, w)
    BY <1>2 DEF OrderInv, CommittedIsChain
  <2>2. w \in committed[p] /\ \A u \in committed[p] : u \in Wave /\ u <= w BY <2>1, ChainBounds
  <2>3. committed[p] \cup {0} \in SUBSET Nat /\ \A u \in committed[p] \cup {0} : u <= w
    BY <2>2 DEF Wave
  <2>4. LastDecided(p) = w BY <2>2, <2>3, MaxIs, Zenon DEF LastDecided
  <2> QED BY <2>1, <2>2, <2>4
<1> QED BY <1>1, <1>2

-----------------------------------------------------------------------------
LEMMA LearnFacts ==
  ASSUME waveDag = [q \in Proc |-> waveDag[q]], NEW p \in Proc, NEW new, LearnLeaders(p, new)
  PROVE  /\ waveDag' = [q \in Proc |-> waveDag'[q]]
         /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
         /\ DOMAIN waveDag'[p] = Known(p) \cup DOMAIN new
         /\ \A w \in Known(p) : waveDag'[p][w] = waveDag[p][w]
         /\ \A w \in DOMAIN new \ Known(p) :
              waveDag'[p][w] = [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]
<1> DEFINE added == [w \in DOMAIN new |-> [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]]
<1>1. waveDag' = [waveDag EXCEPT ![p] = Merge(waveDag[p], added)] BY Zenon DEF LearnLeaders
<1>2. /\ DOMAIN added = DOMAIN new
      /\ \A w \in DOMAIN new : added[w] = [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]
  OBVIOUS
<1> HIDE DEF added
<1>3. /\ waveDag' = [q \in Proc |-> waveDag'[q]]
      /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
      /\ waveDag'[p] = Merge(waveDag[p], added)
  BY <1>1
<1> QED BY <1>2, <1>3, MergeFacts DEF Known

(* How a protocol keeps the first clause of the contract.                  *)
LEMMA LearnKeepsEdgesGoingBack ==
  ASSUME OrderInv, EdgesGoBack, NEW p \in Proc, NEW new, LearnLeaders(p, new), UNCHANGED faulty,
         \A w \in DOMAIN new : w \in Wave /\ \A u \in new[w] :
           u < w /\ (u \in Known(p) \/ (u \in DOMAIN new /\ new[u] \subseteq Known(p)))
  PROVE  EdgesGoBack'
<1>1. /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
      /\ DOMAIN waveDag'[p] = Known(p) \cup DOMAIN new
      /\ \A w \in Known(p) : waveDag'[p][w] = waveDag[p][w]
      /\ \A w \in DOMAIN new \ Known(p) :
           waveDag'[p][w] = [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]
  BY LearnFacts DEF OrderInv
<1> SUFFICES ASSUME NEW q \in Correct, NEW w \in DOMAIN waveDag'[q]
             PROVE  /\ \A u \in waveDag'[q][w].edges : u < w /\ u \in DOMAIN waveDag'[q]
                    /\ waveDag'[q][w].chain = ChainFrom(q, w, Edges(q, w))'
  BY DEF EdgesGoBack, Correct, Known, Edges
<1>2. PICK edges : edges = waveDag'[q][w].edges OBVIOUS
<1>3. \A u \in Known(q) : u \in DOMAIN waveDag'[q] /\ waveDag'[q][u] = waveDag[q][u]
  BY <1>1 DEF Correct, Known
<1>4. DOMAIN waveDag'[q] \subseteq Wave BY <1>1 DEF Correct, Known, OrderInv
<1>5. \A u \in edges : u < w /\ u \in DOMAIN waveDag'[q]
  <2>1. CASE w \in Known(q) BY <1>2, <1>3, <2>1 DEF EdgesGoBack, Edges
  <2>2. CASE w \notin Known(q)
    <3>1. q = p /\ w \in DOMAIN new BY <1>1, <2>2 DEF Correct, Known
    <3> QED BY <1>1, <1>2, <2>2, <3>1
  <2> QED BY <2>1, <2>2
<1>6. edges # {} => Max(edges) \in edges /\ \A u \in edges : u <= Max(edges)
  <2>1. edges \in SUBSET Nat /\ w \in Nat /\ \A u \in edges : u <= w BY <1>4, <1>5 DEF Wave
  <2> QED BY <2>1, MaxFacts
<1> DEFINE chain == {w} \cup (IF edges = {} THEN {} ELSE waveDag'[q][Max(edges)].chain)
<1>7. ChainFrom(q, w, Edges(q, w))' = chain
  <2>1. Edges(q, w)' \cap Known(q)' = edges BY <1>2, <1>5 DEF Known, Edges
  <2> QED BY <2>1 DEF ChainFrom
<1>8. ASSUME edges = {} \/ Max(edges) \in Known(q) PROVE ChainFrom(q, w, edges) = chain
  <2>1. CASE edges = {} BY <2>1 DEF ChainFrom
  <2>2. CASE edges # {}
    <3>1. /\ edges \cap Known(q) \in SUBSET Nat /\ Max(edges) \in edges \cap Known(q)
          /\ \A u \in edges \cap Known(q) : u <= Max(edges)
      BY <1>4, <1>5, <1>6, <1>8, <2>2 DEF Wave
    <3>2. Max(edges \cap Known(q)) = Max(edges) BY <3>1, MaxIs, Zenon
    <3> QED BY <1>3, <3>1, <3>2 DEF ChainFrom
  <2> QED BY <2>1, <2>2
<1>9. waveDag'[q][w].chain = chain
  <2>1. CASE w \in Known(q)
    <3>1. edges \subseteq Known(q) /\ waveDag'[q][w].chain = ChainFrom(q, w, edges)
      BY <1>2, <1>3, <2>1 DEF EdgesGoBack, Edges
    <3> QED BY <1>6, <1>8, <3>1, Zenon
  <2>2. CASE w \notin Known(q)
    <3>1. q = p /\ w \in DOMAIN new BY <1>1, <2>2 DEF Correct, Known
    <3>2. edges = new[w] /\ waveDag'[q][w].chain = ChainAmongNew(p, w, new) BY <1>1, <1>2, <2>2, <3>1
    <3>3. new[w] \cap (Known(p) \cup DOMAIN new) = edges BY <3>1, <3>2
    <3>4. CASE edges = {} \/ Max(edges) \in Known(q)
      BY <1>8, <3>1, <3>2, <3>3, <3>4, Zenon DEF ChainAmongNew
    <3>5. CASE edges # {} /\ Max(edges) \notin Known(q)
      <4>1. PICK m \in DOMAIN new \ Known(p) : m = Max(edges) /\ new[m] \subseteq Known(p)
        BY <1>6, <3>1, <3>2, <3>5
      <4>2. ChainAmongNew(p, m, new) = ChainFrom(p, m, new[m])
        <5>1. new[m] \cap (Known(p) \cup DOMAIN new) = new[m] BY <4>1
        <5>2. new[m] \in SUBSET Nat /\ m \in Nat /\ \A u \in new[m] : u <= m
          BY <4>1 DEF OrderInv, Wave
        <5>3. new[m] = {} \/ Max(new[m]) \in Known(p) BY <4>1, <5>2, MaxFacts
        <5> QED BY <5>1, <5>3, Zenon DEF ChainAmongNew
      <4>3. waveDag'[q][m].chain = ChainFrom(p, m, new[m]) BY <1>1, <3>1, <4>2
      <4>4. ChainAmongNew(p, w, new) = {w} \cup ChainFrom(p, m, new[m])
        BY <3>3, <3>5, <4>1, Zenon DEF ChainAmongNew
      <4> QED BY <3>2, <3>5, <4>1, <4>3, <4>4
    <3> QED BY <3>4, <3>5
  <2> QED BY <2>1, <2>2
<1> QED BY <1>2, <1>5, <1>7, <1>9, Zenon

LEMMA OrderInitially == OrderInit => OrderInv
BY EmptyTableKeys DEF OrderInit, OrderInv, Known, CommittedIsChain, Correct

LEMMA DecidePreserves ==
  ASSUME OrderInv, GpcContract, NEW p \in Proc, NEW w \in Wave, DecideWave(p, w), UNCHANGED faulty
  PROVE  OrderInv'
<1>1. /\ p \in Correct /\ w \in Known(p) /\ w > LastDecided(p) /\ UNCHANGED waveDag
      /\ committed' = [committed EXCEPT ![p] = @ \cup {u \in Chain(p, w) : u > LastDecided(p)}]
      /\ direct' = [direct EXCEPT ![p] = @ \cup {w}]
  BY Zenon DEF DecideWave, Chain
<1>2. EdgesGoBack BY DEF GpcContract
<1>3. \A u \in Chain(p, w) : u \in Wave BY <1>1, <1>2, ChainBounds
<1>4. LastDecided(p) \in Nat /\ committed[p] = {u \in Chain(p, w) : u <= LastDecided(p)}
  <2>1. CASE committed[p] = {} /\ LastDecided(p) = 0 BY <1>3, <2>1 DEF Wave
  <2>2. CASE /\ LastDecided(p) \in Wave /\ LastDecided(p) \in direct[p] /\ LastDecided(p) \in Known(p)
             /\ committed[p] = Chain(p, LastDecided(p))
    <3>1. LastDecided(p) \in Nat /\ LastDecided(p) <= w BY <1>1, <2>2 DEF Wave
    <3> QED BY <1>1, <2>2, <3>1, ChainsPassThrough, Zenon
  <2> QED BY <1>1, <1>2, <2>1, <2>2, LastDecidedFacts
<1>5. committed[p] \cup {u \in Chain(p, w) : u > LastDecided(p)} = Chain(p, w) BY <1>3, <1>4 DEF Wave
<1>6. /\ committed' = [q \in Proc |-> committed'[q]] /\ direct' = [q \in Proc |-> direct'[q]]
      /\ committed'[p] = Chain(p, w) /\ w \in direct'[p]
      /\ \A q \in Proc \ {p} : committed'[q] = committed[q] /\ direct'[q] = direct[q]
  BY <1>1, <1>5 DEF OrderInv
<1>7. w \in Known(p) /\ UNCHANGED waveDag BY <1>1
<1> QED BY <1>6, <1>7 DEF OrderInv, CommittedIsChain, Known, Chain, Correct

LEMMA OrderPreserved == ASSUME OrderInv, GpcContract, [OrderNext]_<<faulty, orderVars>> PROVE OrderInv'
<1>1. ASSUME NEW p \in Proc, NEW waves \in SUBSET Wave, NEW new \in [waves -> SUBSET Wave],
             LearnLeaders(p, new), UNCHANGED faulty
      PROVE  OrderInv'
  <2>1. /\ waveDag' = [q \in Proc |-> waveDag'[q]]
        /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
        /\ DOMAIN waveDag'[p] = Known(p) \cup DOMAIN new
        /\ \A w \in Known(p) : waveDag'[p][w] = waveDag[p][w]
    BY <1>1, LearnFacts DEF OrderInv
  <2>2. UNCHANGED <<faulty, committed, direct>> /\ DOMAIN new \subseteq Wave BY <1>1 DEF LearnLeaders
  <2>3. \A q \in Correct : CommittedIsChain(q)'
    BY <2>1, <2>2 DEF OrderInv, CommittedIsChain, Known, Chain, Correct
  <2> QED BY <2>1, <2>2, <2>3 DEF OrderInv, Known, Correct
<1>2. ASSUME UNCHANGED orderVars, Correct' \subseteq Correct PROVE OrderInv'
  BY <1>2 DEF orderVars, OrderInv, CommittedIsChain, Known, Chain
<1>3. ASSUME NEW p \in Proc, TurnByzantine(p), UNCHANGED orderVars PROVE OrderInv'
  BY <1>2, <1>3 DEF TurnByzantine, Correct
<1>4. CASE UNCHANGED <<faulty, orderVars>> BY <1>2, <1>4 DEF Correct
<1> QED BY <1>1, <1>3, <1>4, DecidePreserves DEF OrderNext

LEMMA InvGivesMonotonicity == ASSUME OrderInv, GpcContract PROVE LeaderMonotonicity
BY LastDecidedFacts DEF GpcContract, LeaderMonotonicity, Chain

LEMMA InvGivesConsistency == ASSUME OrderInv, GpcContract PROVE LeaderConsistency
<1> SUFFICES ASSUME NEW p \in Correct, NEW q \in Correct, LastDecided(p) <= LastDecided(q)
             PROVE  committed[p] = {w \in committed[q] : w <= LastDecided(p)}
  BY Zenon DEF LeaderConsistency
<1>1. EdgesGoBack BY DEF GpcContract
<1>2. CASE committed[p] = {} /\ LastDecided(p) = 0
  <2>1. \A w \in committed[q] : w \in Wave BY <1>1, LastDecidedFacts, ChainBounds
  <2> QED BY <1>2, <2>1 DEF Wave
<1>3. CASE /\ LastDecided(p) \in Wave /\ LastDecided(p) \in direct[p] /\ LastDecided(p) \in Known(p)
           /\ committed[p] = Chain(p, LastDecided(p))
  <2>1. LastDecided(q) # 0 BY <1>3 DEF Wave
  <2>2. LastDecided(q) \in Known(q) /\ committed[q] = Chain(q, LastDecided(q))
    BY <1>1, <2>1, LastDecidedFacts
  <2>3. PICK d \in direct[p], w \in Known(q) : d = LastDecided(p) /\ w = LastDecided(q)
    BY <1>3, <2>2
  <2>4. Chain(p, d) = {u \in Chain(q, w) : u <= d} BY <1>3, <2>3, ChainsPassThrough
  <2> QED BY <1>3, <2>2, <2>3, <2>4
<1> QED BY <1>1, <1>2, <1>3, LastDecidedFacts

THEOREM GpcSafety == OrderSpec /\ []GpcContract => [](LeaderConsistency /\ LeaderMonotonicity)
<1>1. OrderInv /\ GpcContract /\ [OrderNext]_<<faulty, orderVars>> => OrderInv' BY OrderPreserved
<1>2. OrderInv /\ GpcContract => LeaderConsistency /\ LeaderMonotonicity
  BY InvGivesConsistency, InvGivesMonotonicity
<1> QED BY OrderInitially, <1>1, <1>2, PTL DEF OrderSpec
=============================================================================
