---------------------------- MODULE WitnessProofs ----------------------------
(* What Aleph and Hashgraph share: witnesses are vertices, they reference  *)
(* and vote for vertices of their own past, and a process knows just the   *)
(* witnesses in its DAG. That gives the contract's clause KnowsHistory.    *)
EXTENDS LocalDagProofs, VvProofs, Coin

WitnessesAreVertices ==
  /\ coin \in CoinsOver(BOOLEAN)
  /\ \A w \in Cast :
       /\ w \in Vertices /\ w \in Id
       /\ ballot[w].creator = Creator(w)
       /\ ballot[w].refs \cup ballot[w].yes \subseteq past[w]
  /\ \A p \in Proc : Known(p) = dag[p] \cap Cast

(* All that this module needs of a construction.                           *)
HistoriesAreWhole ==
  /\ \A v \in Vertices : Creator(v) \in Proc /\ \A u \in past[v] : past[u] \subseteq past[v]
  /\ dag \in [Proc -> SUBSET Vertices]
  /\ \A p \in Proc : \A v \in dag[p] : past[v] \subseteq dag[p]

Voted == VvInv /\ WitnessesAreVertices /\ HistoriesAreWhole

OrderStep == [OrderNext]_<<faulty, orderVars>>

VerticesKept == \A u \in Vertices : u \in Vertices' /\ vertex'[u] = vertex[u] /\ past'[u] = past[u]

(* The new vertex `id' is a witness.                                       *)
Enrols(id, frame, refs, first) ==
  /\ id \in Id /\ id \notin Vertices /\ id \in Vertices' /\ VerticesKept
  /\ frame \in Nat \ {0}
  /\ refs \cup first \subseteq Cast \cap past'[id]
  /\ CastVotes(id, vertex'[id].creator, frame, refs, first, Toss(id))
  /\ UNCHANGED <<faulty, dag, coin>>

-----------------------------------------------------------------------------
LEMMA HistoryIsKnown == Voted => KnowsHistory
BY DEF Voted, VvInv, BallotsOK, WitnessesAreVertices, HistoriesAreWhole, KnowsHistory, Correct

LEMMA WitnessesInitially ==
  OrderInit /\ coin \in CoinsOver(BOOLEAN) => Cast = {} /\ WitnessesAreVertices
BY EmptyTableKeys DEF OrderInit, WitnessesAreVertices, Cast, Known

LEMMA TossIsBit == ASSUME coin \in CoinsOver(BOOLEAN), NEW k \in Id PROVE Toss(k) \in BOOLEAN
<1>1. Len(coin) \in Nat \ {0} /\ \A i \in 1..Len(coin) : coin[i] \in BOOLEAN BY DEF CoinsOver
<1>2. \A n \in Nat \ {0} : ((k - 1) % n) + 1 \in 1..n BY DEF Id
<1> QED BY <1>1, <1>2, Zenon DEF Toss

LEMMA EnrollingStep ==
  ASSUME Voted, HistoriesAreWhole', NEW id, NEW frame, NEW refs, NEW first,
         Enrols(id, frame, refs, first)
  PROVE  /\ OrderStep /\ WitnessesAreVertices' /\ BallotsKept /\ Cast' = Cast \cup {id}
         /\ FrameOf(id)' = frame /\ ballot'[id].refs = refs
<1>1. PICK creator \in Proc, bit \in BOOLEAN :
        creator = Creator(id)' /\ CastVotes(id, creator, frame, refs, first, bit)
  <2>1. Toss(id) \in BOOLEAN BY TossIsBit DEF Voted, WitnessesAreVertices, Enrols
  <2>2. Creator(id)' \in Proc BY DEF HistoriesAreWhole, Enrols
  <2> QED BY <2>1, <2>2 DEF Enrols, Creator
<1>2. OrderNext
  <2>1. /\ id \in Nat /\ frame \in Nat \ {0} /\ UNCHANGED faulty
        /\ refs \in SUBSET DOMAIN ballot /\ first \in SUBSET DOMAIN ballot
    BY DEF Enrols, Id, Cast
  <2> QED BY <1>1, <2>1 DEF OrderNext
<1> DEFINE yes == InFrame(first, frame - 1) \cup
                  {c \in UNION {ballot[r].yes : r \in refs} : LaterVote(frame, refs, bit, c)}
           new == [creator |-> creator, frame |-> frame, refs |-> refs, yes |-> yes]
<1>3. id \notin Cast /\ ballot' = Put(ballot, id, new) /\ witnesses' = witnesses
  BY <1>1 DEF CastVotes, Cast
<1>4. refs \cup yes \subseteq past'[id]
  <2>1. \A r \in refs : ballot[r].yes \subseteq past'[r]
    BY DEF Voted, WitnessesAreVertices, Enrols, VerticesKept
  <2>2. refs \cup first \subseteq past'[id] /\ \A r \in refs : past'[r] \subseteq past'[id]
    BY DEF HistoriesAreWhole, Enrols
  <2> QED BY <2>1, <2>2 DEF InFrame
<1> HIDE DEF yes
<1>5. BallotsKept /\ Cast' = Cast \cup {id} /\ ballot'[id] = new
  <2> HIDE DEF new
  <2> QED BY <1>3, PutFacts DEF BallotsKept, Cast
<1>6. \A p \in Proc : Known(p)' = Known(p) /\ dag'[p] = dag[p] /\ id \notin dag[p]
  BY <1>3 DEF Voted, HistoriesAreWhole, Enrols, Known
<1>7. WitnessesAreVertices'
  BY <1>1, <1>4, <1>5, <1>6 DEF Voted, WitnessesAreVertices, Enrols, VerticesKept, BallotsKept, Creator
<1> QED BY <1>2, <1>5, <1>7 DEF OrderStep, FrameOf

LEMMA AdmittingStep ==
  ASSUME Voted, NEW p \in Proc, NEW id, NEW parents, Admit(p, id, parents), coin' = coin,
         LearnWitness(p, id) \/ (id \notin Cast /\ UNCHANGED orderVars)
  PROVE  OrderStep /\ WitnessesAreVertices' /\ ballot' = ballot
<1>1. /\ UNCHANGED <<faulty, vertex, past>>
      /\ \A q \in Proc : dag'[q] = IF q = p THEN dag[p] \cup {id} ELSE dag[q]
  BY DEF Admit, Voted, HistoriesAreWhole
<1>2. ballot' = ballot BY DEF LearnWitness, orderVars
<1>3. \A q \in Proc : Known(q)' = IF q = p /\ id \in Cast THEN Known(p) \cup {id} ELSE Known(q)
  BY PutFacts DEF Voted, VvInv, TablesOK, LearnWitness, orderVars, Known, Cast
<1>4. WitnessesAreVertices' BY <1>1, <1>2, <1>3 DEF Voted, WitnessesAreVertices, Cast, Vertices, Creator
<1>5. LearnWitness(p, id) => id \in Nat BY DEF LearnWitness, Voted, WitnessesAreVertices, Cast, Id
<1> QED BY <1>1, <1>2, <1>4, <1>5 DEF OrderStep, OrderNext

LEMMA SettlingStep ==
  ASSUME Voted, NEW p \in Proc, faulty' = faulty,
         \/ \E id \in Known(p) : SettleFame(p, id)
         \/ \E w \in DOMAIN fame[p] : SettleFrame(p, FrameOf(w))
  PROVE  OrderStep /\ UNCHANGED <<ballot, witnesses>>
<1>1. Known(p) \subseteq Nat BY DEF Voted, WitnessesAreVertices, Id
<1>2. \A w \in DOMAIN fame[p] : FrameOf(w) \in Nat \ {0} BY DEF Voted, VvInv, FameIsDecided, BallotsOK
<1>3. OrderStep BY <1>1, <1>2 DEF OrderStep, OrderNext
<1> QED BY <1>3 DEF SettleFame, SettleFrame

LEMMA WitnessesUntouched ==
  ASSUME WitnessesAreVertices, VerticesKept, UNCHANGED <<dag, ballot, witnesses, coin>>
  PROVE  WitnessesAreVertices'
BY DEF WitnessesAreVertices, VerticesKept, Cast, Known, Creator
=============================================================================
