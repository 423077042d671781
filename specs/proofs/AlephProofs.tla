----------------------------- MODULE AlephProofs -----------------------------
(* Aleph runs virtual voting and meets its contract, so it inherits        *)
(* FameConsistency. A witness references its strong parents, which are a   *)
(* quorum of the round before, and no position holds two vertices.         *)
EXTENDS Aleph, ReliableStructuredProofs, WitnessProofs

BallotsMirrorVertices ==
  /\ Cast = Vertices \ Genesis
  /\ \A w \in Cast : FrameOf(w) = Round(w) /\ ballot[w].refs = vertex[w].strong \ Genesis

AlephInv == DagInv /\ VvInv /\ WitnessesAreVertices /\ BallotsMirrorVertices

-----------------------------------------------------------------------------
LEMMA AlephHistories == DagInv => HistoriesAreWhole
BY DEF DagInv, RoundsOK, TableOK, VertexOK, PastOK, LocalOK, HistoriesAreWhole

LEMMA AlephInvGivesContract == AlephInv => VvContract
<1> HAVE AlephInv
<1>1. TableOK /\ BallotsMirrorVertices BY DEF AlephInv, DagInv, RoundsOK
<1>2. \A w \in Cast : ballot[w].creator = Creator(w) /\ ballot[w].refs \subseteq Cast
  BY DEF AlephInv, WitnessesAreVertices, VvInv, BallotsOK
<1>3. ASSUME NEW w \in Cast
      PROVE  /\ \A r \in ballot[w].refs : FrameOf(r) = FrameOf(w) - 1
             /\ FrameOf(w) > 1 => IsQuorum(Voters(ballot[w].refs))
  <2>1. /\ w \in Vertices /\ FrameOf(w) = Round(w) /\ ballot[w].refs = vertex[w].strong \ Genesis
        /\ \A r \in ballot[w].refs : FrameOf(r) = Round(r)
    BY <1>1, <1>2 DEF BallotsMirrorVertices
  <2>2. /\ Round(w) \in Nat /\ \A u \in vertex[w].strong : Round(u) = Round(w) - 1
        /\ Round(w) >= 1 => HasQuorum(vertex[w].strong)
    BY <1>1, <2>1, StrongParents, VertexTypes
  <2>3. \A g \in Genesis : Round(g) = 0 BY <1>1 DEF TableOK, VertexOK
  <2>4. Round(w) > 1 => ballot[w].refs = vertex[w].strong BY <2>1, <2>2, <2>3
  <2>5. Voters(ballot[w].refs) = Creators(ballot[w].refs) BY <1>2 DEF Voters, Creators
  <2> QED BY <2>1, <2>2, <2>4, <2>5 DEF HasQuorum
<1>4. ReferencesAgree
  <2>1. \A r, s \in Cast : FrameOf(r) = FrameOf(s) /\ ballot[r].creator = ballot[s].creator => r = s
    BY <1>1, <1>2 DEF AlephInv, DagInv, OnePerPosition, SamePosition, BallotsMirrorVertices
  <2> QED BY <1>2, <2>1 DEF ReferencesAgree, Cast
<1>5. KnowsHistory BY AlephHistories, HistoryIsKnown DEF AlephInv, Voted
<1> QED BY <1>3, <1>4, <1>5 DEF VvContract, WitnessesAreLayered, Cast

LEMMA AlephRunsConstruction == ASSUME DagInv, [Next]_vars PROVE [DagNext]_dagVars
<1>1. \A p \in Proc : buffer[p] \subseteq Id BY DEF DagInv, RoundsOK, LocalOK, TableOK
<1> QED BY <1>1 DEF Next, Settle, DagNext, vars, Propose, Advance, Receive, Redeliver, Reject, Forge,
                    Garble, Restart, Corrupt, Add, DecideFame, DecideFrame, Deliver

AlephVotesOn == OrderStep /\ WitnessesAreVertices' /\ BallotsMirrorVertices'

LEMMA BroadcastIsEnrolled ==
  ASSUME AlephInv, DagInv', NEW id, NEW v, Grows(id, v), Enrol(id), UNCHANGED <<faulty, dag, coin>>
  PROVE  AlephVotesOn
<1>1. TableOK /\ BallotsMirrorVertices /\ Voted /\ HistoriesAreWhole'
  <2>1. HistoriesAreWhole' BY DEF DagInv, RoundsOK, TableOK, VertexOK, PastOK, LocalOK, HistoriesAreWhole
  <2> QED BY <2>1, AlephHistories DEF AlephInv, DagInv, RoundsOK, Voted
<1>2. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ vertex'[id] = v /\ VerticesKept
      /\ past'[id] = {id} \cup History(v.strong \cup v.weak)
  BY <1>1, GrowsFacts DEF VerticesKept
<1>3. PICK refs : refs = v.strong \ Genesis OBVIOUS
<1>4. Enrols(id, v.round, refs, refs)
  <2>1. id \in Id /\ v.round \in Nat \ {0} BY DEF Grows, Record, IsFresh, WellFormed
  <2>2. refs \subseteq Cast \cap past'[id]
    BY <1>1, <1>2, <1>3 DEF Grows, ParentsExist, BallotsMirrorVertices, TableOK, PastOK, History
  <2> QED BY <1>2, <1>3, <2>1, <2>2 DEF Enrols, Enrol, FirstVotesOf, Default_FirstVotesOf
<1>5. /\ OrderStep /\ WitnessesAreVertices' /\ BallotsKept /\ Cast' = Cast \cup {id}
      /\ FrameOf(id)' = v.round /\ ballot'[id].refs = refs
  BY <1>1, <1>4, EnrollingStep
<1>6. id \notin Genesis BY <1>1, <1>2 DEF TableOK
<1>7. BallotsMirrorVertices'
  BY <1>1, <1>2, <1>3, <1>5, <1>6 DEF BallotsMirrorVertices, BallotsKept, VerticesKept, FrameOf, Round
<1> QED BY <1>5, <1>7 DEF AlephVotesOn

LEMMA AlephRunsVoting == ASSUME AlephInv, DagInv', [Next]_vars PROVE AlephVotesOn
<1>1. Voted /\ RoundsOK BY AlephHistories DEF AlephInv, DagInv, Voted
<1>2. UNCHANGED <<vertex, ballot>> => BallotsMirrorVertices'
  BY DEF AlephInv, BallotsMirrorVertices, Cast, Vertices, FrameOf, Round
<1>3. OrderStep /\ UNCHANGED <<vertex, past, dag, ballot, witnesses, coin>> => AlephVotesOn
  BY <1>2, WitnessesUntouched DEF AlephInv, AlephVotesOn, VerticesKept, Vertices
<1>4. ASSUME NEW p \in Proc, NEW id, Advance(p, id) PROVE AlephVotesOn
  <2>1. PICK v : Grows(id, v) BY <1>1, <1>4, EnterRoundGrows DEF Advance, MakeVertex
  <2> QED BY <1>4, <2>1, BroadcastIsEnrolled DEF Advance, MakeVertex, EnterRound
<1>5. ASSUME NEW p \in Proc, NEW id, NEW v \in VertexRecord, Forge(p, id, v) PROVE AlephVotesOn
  <2>1. Grows(id, v) BY <1>5, FabricateGrows DEF Forge, ForgeVertex
  <2> QED BY <1>5, <2>1, BroadcastIsEnrolled DEF Forge, ForgeVertex, Fabricate
<1>6. ASSUME NEW p \in Proc, NEW id, Add(p, id) PROVE AlephVotesOn
  <2>1. Admit(p, id, Parents(id)) /\ LearnWitness(p, id) /\ coin' = coin BY <1>6 DEF Add, AddVertex
  <2>2. OrderStep /\ WitnessesAreVertices' /\ ballot' = ballot BY <1>1, <2>1, AdmittingStep
  <2> QED BY <1>2, <2>1, <2>2 DEF AlephVotesOn, Admit
<1>7. ASSUME NEW p \in Proc,
             \/ \E id \in Known(p) : DecideFame(p, id)
             \/ \E w \in DOMAIN fame[p] : DecideFrame(p, FrameOf(w))
      PROVE  AlephVotesOn
  BY <1>1, <1>3, <1>7, SettlingStep DEF DecideFame, DecideFrame, dagVars
<1>8. ASSUME NEW p \in Proc, Corrupt(p) PROVE AlephVotesOn
  BY <1>3, <1>8 DEF Corrupt, CorruptProcess, Defect, rest, orderVars, OrderStep, OrderNext
<1>9. CASE \/ \E p, x : Propose(p, x) \/ Receive(p, x) \/ Deliver(p)
           \/ \E p, id, v : Garble(p, id, v)
           \/ UNCHANGED vars
  <2>1. UNCHANGED <<faulty, vertex, past, dag, orderVars, coin>>
    BY <1>9 DEF Propose, QueueBlock, Enqueue, Receive, ReceiveVertex, Accept, Deliver, Garble,
                GarbleVertex, vars, rest, dagVars
  <2> QED BY <1>3, <2>1 DEF OrderStep, orderVars
<1> QED BY <1>4, <1>5, <1>6, <1>7, <1>8, <1>9 DEF Next, Settle, Redeliver, Reject, Restart

THEOREM AlephMeetsContract == Spec => DagSpec /\ OrderSpec /\ []VvContract
<1>1. Init => DagInit /\ FaultsInit /\ OrderInit /\ AlephInv
  <2> HAVE Init
  <2>1. Vertices = Genesis /\ FaultsInit BY DEF Init, DagInit, RoundsInit, LocalDagsInit, Vertices
  <2> QED BY <2>1, DagInitially, VvInitially, WitnessesInitially
          DEF Init, Coins, AlephInv, BallotsMirrorVertices
<1>2. AlephInv /\ [Next]_vars => AlephInv' /\ [DagNext]_dagVars /\ [OrderNext]_<<faulty, orderVars>>
  <2> HAVE AlephInv /\ [Next]_vars
  <2>1. [DagNext]_dagVars /\ DagInv' BY AlephRunsConstruction, DagPreserved DEF AlephInv
  <2>2. AlephVotesOn BY <2>1, AlephRunsVoting
  <2>3. VvInv' BY <2>2, AlephInvGivesContract, VvStep DEF AlephInv, AlephVotesOn, OrderStep, VvContract
  <2> QED BY <2>1, <2>2, <2>3 DEF AlephInv, AlephVotesOn, OrderStep
<1> QED BY <1>1, <1>2, AlephInvGivesContract, PTL DEF Spec, DagSpec, OrderSpec

THEOREM AlephSafety == Spec => [](DagConsistency /\ ReferenceConsistency /\ VvContract /\ FameConsistency)
BY AlephMeetsContract, DagSafety, FameConsistencyHolds, PTL
=============================================================================
