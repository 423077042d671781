------------------------- MODULE CordialMinersProofs -------------------------
(* The steps of Cordial Miners are steps of its two blocks and keep the    *)
(* invariant of RatifiedLeaderProofs. So it meets GPC's contract, for any  *)
(* wave length, and inherits the theorems of both blocks.                  *)
EXTENDS RatifiedLeaderProofs

(* The step leaves the coin and every existing vertex as they are.         *)
KeepsHistory == TableOK /\ TableOK' /\ TableKept /\ coin' = coin

LEMMA LeadersKept ==
  ASSUME KeepsHistory
  PROVE  \A v \in Vertices :
           /\ v \in Vertices' /\ past'[v] = past[v] /\ Round(v)' = Round(v) /\ WaveOf(v)' = WaveOf(v)
           /\ IsLeader(v)' <=> IsLeader(v)
           /\ \A u : Ratifies(v, u)' <=> Ratifies(v, u)
           /\ Related(v)' = Related(v)
<1>1. \A v \in Vertices :
        v \in Vertices' /\ past'[v] = past[v] /\ Creator(v)' = Creator(v) /\ Round(v)' = Round(v)
  BY DEF KeepsHistory, TableKept, Creator, Round
<1>2. \A v \in Vertices : WaveOf(v)' = WaveOf(v) BY <1>1 DEF WaveOf
<1>3. \A v \in Vertices : IsLeader(v)' <=> IsLeader(v) BY <1>1, <1>2 DEF IsLeader, Leader, Default_Leader, Toss, KeepsHistory
<1>4. \A v \in Vertices : \A u : Ratifies(v, u)' <=> Ratifies(v, u) BY RatifyingKept DEF KeepsHistory
<1>5. ASSUME NEW v \in Vertices PROVE Related(v)' = Related(v)
  <2>1. past[v] \subseteq Vertices /\ past'[v] = past[v] BY <1>1, PastFacts DEF KeepsHistory
  <2> QED BY <1>2, <1>3, <1>4, <2>1 DEF Related, Default_Related
<1> QED BY <1>1, <1>2, <1>3, <1>4, <1>5

LEMMA FinalKept == ASSUME KeepsHistory, NEW w, Final(w) PROVE Final(w)'
<1>1. PICK u \in Vertices, S \in SUBSET Vertices : Leads(u, w) /\ Finalizes(S, u, w) BY DEF Final
<1>2. HasQuorum(S)' BY <1>1, CreatorsStable DEF Finalizes, KeepsHistory, TableKept
<1>3. u \in Vertices' /\ S \in SUBSET Vertices' /\ Leads(u, w)' /\ Finalizes(S, u, w)'
  BY <1>1, <1>2, LeadersKept DEF Leads, Finalizes
<1> QED BY <1>3 DEF Final

(* ShowsRatifiedLeaders of the next state, with the table of this one.     *)
WillShowLeaders ==
  \A p \in Proc :
    /\ dag'[p] \subseteq Vertices
    /\ \A v \in dag'[p] : \A u \in past[v] : IsLeader(u) /\ Ratifies(v, u) => WaveOf(u) \in Known(p)'
    /\ \A w \in Known(p)' : \E u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w)' = Related(u)

LEMMA ShowsLeadersNext == ASSUME KeepsHistory, WillShowLeaders PROVE ShowsRatifiedLeaders'
<1>1. \A v \in Vertices : past[v] \subseteq Vertices BY PastFacts DEF KeepsHistory
<1>2. ASSUME NEW p \in Proc, NEW v \in dag'[p], NEW u \in past'[v], IsLeader(u)', Ratifies(v, u)'
      PROVE  WaveOf(u)' \in Known(p)'
  BY <1>1, <1>2, LeadersKept DEF WillShowLeaders
<1>3. ASSUME NEW p \in Proc, NEW w \in Known(p)'
      PROVE  (\E u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w) = Related(u))'
  <2>1. PICK u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w)' = Related(u)
    BY DEF WillShowLeaders
  <2>2. (u \in Vertices /\ v \in Vertices /\ Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w) = Related(u))'
    BY <2>1, LeadersKept DEF Leads
  <2> QED BY <2>2
<1> QED BY <1>2, <1>3 DEF ShowsRatifiedLeaders

-----------------------------------------------------------------------------
LEMMA CordialRunsConstruction == ASSUME RoundsOK, [Next]_vars PROVE [DagNext]_dagVars /\ coin' = coin
<1>1. \A p \in Proc : buffer[p] \subseteq Id BY DEF RoundsOK, LocalOK, TableOK
<1> QED BY <1>1 DEF Next, Settle, DagNext, vars, rest, Propose, Advance, Receive, Redeliver, Reject,
                    Forge, Garble, Restart, Corrupt, Add, Decide, Deliver

OrdersOn ==
  /\ [OrderNext]_<<faulty, orderVars>>
  /\ EdgesGoBack'
  /\ WillShowLeaders
  /\ \A p \in Proc : \A w \in direct'[p] : Final(w)

LEMMA SameWaveDag == EdgesGoBack /\ waveDag' = waveDag /\ Correct' \subseteq Correct => EdgesGoBack'
BY DEF EdgesGoBack, Known, Edges, ChainFrom

LEMMA AddingOrdersOn == ASSUME CordialInv, NEW p \in Proc, NEW id, Add(p, id) PROVE OrdersOn
<1>1. TableOK /\ LocalOK /\ OrderInv /\ EdgesGoBack /\ ShowsRatifiedLeaders /\ DecidedWasFinal
  BY DEF CordialInv, StructuredInv, RoundsOK
<1>2. PICK new : new = NewLeaders(p, id) /\ IF DOMAIN new = {} THEN UNCHANGED orderVars ELSE LearnLeaders(p, new)
  BY Zenon DEF Add
<1>3. /\ AddVertex(p, id) /\ faulty' = faulty /\ id \in Vertices
      /\ \A q \in Proc : dag[q] \subseteq Vertices /\ dag'[q] = IF q = p THEN dag[p] \cup {id} ELSE dag[q]
  BY <1>1 DEF Add, AddVertex, Admit, LocalOK
<1>4. /\ (\A w \in DOMAIN new : new[w] \subseteq Wave) => new \in [DOMAIN new -> SUBSET Wave]
      /\ \A u \in past[id] : IsLeader(u) /\ Ratifies(id, u) => WaveOf(u) \in Known(p) \cup DOMAIN new
      /\ \A w \in DOMAIN new : \E u \in past[id] : Leads(u, w) /\ Ratifies(id, u) /\ new[w] = Related(u)
  BY <1>1, <1>2, <1>3, NewLeadersMeans
<1>5. \A w \in DOMAIN new : w \in Wave /\ \A k \in new[w] : k \in Wave /\ k < w /\
        (k \in Known(p) \/ (k \in DOMAIN new /\ new[k] \subseteq Known(p)))
  <2>1. \A w \in DOMAIN new :
          /\ w \in Wave /\ \A k \in new[w] : k \in Wave /\ k < w
          /\ new[w] \subseteq Known(p) \/ (w = WaveOf(id) /\ new[w] = Related(id))
    <3> TAKE w \in DOMAIN new
    <3>1. PICK u \in past[id] : Leads(u, w) /\ new[w] = Related(u) BY <1>4
    <3>2. w \in Wave /\ \A k \in Related(u) : k \in Wave /\ k < w /\ (u # id => k \in Known(p))
      BY <1>3, <3>1, RatifiedAreKnown, Zenon
    <3> QED BY <3>1, <3>2 DEF Leads
  <2>2. Related(id) \subseteq Known(p) \cup DOMAIN new BY <1>4 DEF Related, Default_Related
  <2> QED BY <2>1, <2>2 DEF Wave
<1>6. /\ [OrderNext]_<<faulty, orderVars>> /\ EdgesGoBack' /\ direct' = direct
      /\ \A q \in Proc : /\ Known(q)' = IF q = p THEN Known(p) \cup DOMAIN new ELSE Known(q)
                         /\ \A w \in Known(q)' : Edges(q, w)' = IF w \in Known(q) THEN Edges(q, w) ELSE new[w]
  <2>1. CASE DOMAIN new = {} /\ UNCHANGED orderVars
    <3>1. waveDag' = waveDag /\ direct' = direct /\ Correct' = Correct BY <1>3, <2>1 DEF orderVars, Correct
    <3>2. EdgesGoBack' BY <1>1, <3>1, SameWaveDag
    <3>3. UNCHANGED <<faulty, orderVars>> BY <1>3, <2>1
    <3> QED BY <2>1, <3>1, <3>2, <3>3 DEF Known, Edges
  <2>2. CASE LearnLeaders(p, new)
    <3>1. DOMAIN new \in SUBSET Wave /\ new \in [DOMAIN new -> SUBSET Wave] BY <1>4, <1>5
    <3>2. OrderNext BY <1>3, <2>2, <3>1, Zenon DEF OrderNext
    <3>3. EdgesGoBack' BY <1>1, <1>3, <1>5, <2>2, LearnKeepsEdgesGoingBack
    <3>4. /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
          /\ DOMAIN waveDag'[p] = Known(p) \cup DOMAIN new
          /\ \A w \in Known(p) : waveDag'[p][w] = waveDag[p][w]
          /\ \A w \in DOMAIN new \ Known(p) :
               waveDag'[p][w] = [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]
      BY <1>1, <2>2, LearnFacts DEF OrderInv
    <3>5. direct' = direct BY <2>2 DEF LearnLeaders
    <3> QED BY <3>2, <3>3, <3>4, <3>5 DEF Known, Edges
  <2> QED BY <1>2, <2>1, <2>2
<1>7. WillShowLeaders
  <2>1. \A w \in DOMAIN new : \E u \in Vertices : Leads(u, w) /\ Ratifies(id, u) /\ new[w] = Related(u)
    BY <1>1, <1>3, <1>4, PastFacts
  <2>2. \A q \in Proc : \A v \in dag'[q] : \A u \in past[v] :
          IsLeader(u) /\ Ratifies(v, u) => WaveOf(u) \in Known(q)'
    BY <1>1, <1>3, <1>4, <1>6 DEF ShowsRatifiedLeaders
  <2>3. \A q \in Proc : \A w \in Known(q)' :
          \E u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(q, w)' = Related(u)
    BY <1>1, <1>3, <1>6, <2>1 DEF ShowsRatifiedLeaders
  <2> QED BY <1>3, <2>2, <2>3 DEF WillShowLeaders
<1> QED BY <1>1, <1>6, <1>7 DEF OrdersOn, DecidedWasFinal

LEMMA CordialRunsOrdering == ASSUME CordialInv, [Next]_vars PROVE OrdersOn
<1>1. TableOK /\ LocalOK /\ OrderInv /\ EdgesGoBack /\ ShowsRatifiedLeaders /\ DecidedWasFinal
  BY DEF CordialInv, StructuredInv, RoundsOK
<1>2. ASSUME waveDag' = waveDag, dag' = dag, Correct' \subseteq Correct
      PROVE  EdgesGoBack' /\ WillShowLeaders
  <2>1. EdgesGoBack' BY <1>1, <1>2, SameWaveDag
  <2> QED BY <1>1, <1>2, <2>1 DEF WillShowLeaders, ShowsRatifiedLeaders, LocalOK, Known, Edges
<1>3. ASSUME NEW p \in Proc, NEW wave \in Known(p), Decide(p, wave) PROVE OrdersOn
  <2>1. wave \in Wave /\ WaveTriedOn(p, wave) \in SUBSET Vertices
    BY <1>1 DEF OrderInv, LocalOK, WaveTriedOn, Default_WaveTriedOn
  <2>2. Final(wave) BY <1>1, <1>3, <2>1, IsFinalShowsFinal DEF Decide
  <2>3. OrderNext BY <1>3, <2>1 DEF Decide, dagVars, OrderNext
  <2>4. /\ waveDag' = waveDag /\ dag' = dag /\ Correct' = Correct
        /\ direct' = [direct EXCEPT ![p] = @ \cup {wave}]
    BY <1>3 DEF Decide, DecideWave, dagVars, Correct
  <2>5. \A q \in Proc : direct'[q] \subseteq direct[q] \cup {wave} BY <1>1, <2>4 DEF OrderInv
  <2> QED BY <1>1, <1>2, <2>2, <2>3, <2>4, <2>5 DEF OrdersOn, DecidedWasFinal
<1>4. ASSUME UNCHANGED <<orderVars, dag>>, faulty' = faulty \/ \E p \in Proc : TurnByzantine(p)
      PROVE  OrdersOn
  <2>1. waveDag' = waveDag /\ direct' = direct /\ dag' = dag /\ Correct' \subseteq Correct
    BY <1>4 DEF orderVars, TurnByzantine, Correct
  <2>2. [OrderNext]_<<faulty, orderVars>> BY <1>4 DEF OrderNext
  <2> QED BY <1>1, <1>2, <2>1, <2>2 DEF OrdersOn, DecidedWasFinal
<1>5. ASSUME NEW p \in Proc, Corrupt(p) PROVE OrdersOn BY <1>4, <1>5 DEF Corrupt, CorruptProcess, Defect, rest
<1>6. CASE \/ \E p, x : Propose(p, x) \/ Advance(p, x) \/ Receive(p, x) \/ Deliver(p)
           \/ \E p, id, v : Forge(p, id, v) \/ Garble(p, id, v)
           \/ UNCHANGED vars
  <2>1. UNCHANGED <<faulty, dag, orderVars>>
    BY <1>6 DEF Propose, QueueBlock, Enqueue, Advance, MakeVertex, EnterRound, Receive, ReceiveVertex,
                Accept, Deliver, Forge, ForgeVertex, Fabricate, Garble, GarbleVertex, vars, rest, dagVars
  <2> QED BY <1>4, <2>1
<1> QED BY <1>3, <1>5, <1>6, AddingOrdersOn DEF Next, Settle, Redeliver, Reject, Restart

THEOREM CordialMinersMeetsContract == Spec => DagSpec /\ OrderSpec /\ []GpcContract
<1>1. Init => DagInit /\ FaultsInit /\ OrderInit /\ CordialInv
  <2> HAVE Init
  <2>1. \A p \in Proc : Known(p) = {} /\ direct[p] = {} BY EmptyTableKeys DEF Init, OrderInit, Known
  <2>2. FaultsInit /\ \A p \in Proc : \A v \in dag[p] : past[v] = {v} /\ Round(v) = 0
    BY DEF Init, DagInit, RoundsInit, LocalDagsInit, Round
  <2>3. EdgesGoBack /\ ShowsRatifiedLeaders /\ DecidedWasFinal
    BY <2>1, <2>2, GenesisDoesNotLead DEF EdgesGoBack, ShowsRatifiedLeaders, DecidedWasFinal, Correct
  <2> QED BY <2>2, <2>3, StructuredInitially, OrderInitially DEF Init, CordialInv
<1>2. CordialInv /\ [Next]_vars => CordialInv' /\ [DagNext]_dagVars /\ [OrderNext]_<<faulty, orderVars>>
  <2> HAVE CordialInv /\ [Next]_vars
  <2>1. RoundsOK /\ [DagNext]_dagVars /\ coin' = coin BY CordialRunsConstruction DEF CordialInv, StructuredInv
  <2>2. StructuredInv' BY <2>1, StructuredStep DEF CordialInv
  <2>3. TableKept
    <3>1. UNCHANGED <<vertex, past>> \/ \E id, v : Grows(id, v) BY <2>1, StructuredStepKinds DEF GainsVertex
    <3>2. UNCHANGED <<vertex, past>> => TableKept BY DEF TableKept, Vertices
    <3>3. ASSUME NEW id, NEW v, Grows(id, v) PROVE TableKept BY <2>1, <3>3, GrowsFacts DEF TableKept, RoundsOK
    <3> QED BY <3>1, <3>2, <3>3
  <2>4. KeepsHistory BY <2>1, <2>2, <2>3 DEF KeepsHistory, StructuredInv, RoundsOK
  <2>5. OrdersOn BY CordialRunsOrdering
  <2>6. OrderInv' BY <2>5, CordialInvGivesContract, OrderPreserved DEF CordialInv, OrdersOn
  <2>7. DecidedWasFinal' BY <2>4, <2>5, FinalKept DEF OrdersOn, DecidedWasFinal
  <2> QED BY <2>1, <2>2, <2>4, <2>5, <2>6, <2>7, ShowsLeadersNext DEF CordialInv, OrdersOn
<1> QED BY <1>1, <1>2, CordialInvGivesContract, PTL DEF Spec, DagSpec, OrderSpec

THEOREM CordialMinersSafety ==
  Spec => [](RatificationConsistency /\ GpcContract /\ LeaderConsistency /\ LeaderMonotonicity)
BY CordialMinersMeetsContract, RatificationConsistencyHolds, GpcSafety, PTL
=============================================================================
