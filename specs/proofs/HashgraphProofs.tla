--------------------------- MODULE HashgraphProofs ---------------------------
(* Hashgraph runs virtual voting and meets its contract, so it inherits    *)
(* FameConsistency. A witness references what it strongly sees: a quorum   *)
(* (FrameProofs), and one per creator and frame (StronglySeenProofs).      *)
EXTENDS Hashgraph, FrameProofs, WitnessProofs

BallotsMirrorEvents ==
  /\ Cast = {x \in Vertices : IsWitness(x)}
  /\ \A w \in Cast : FrameOf(w) = Frame(w) /\ ballot[w].refs = facts[w].refs

HashgraphInv == GossipInv /\ FramesAreEarned /\ VvInv /\ WitnessesAreVertices /\ BallotsMirrorEvents

-----------------------------------------------------------------------------
LEMMA HashgraphHistories == GossipInv => HistoriesAreWhole
BY DEF GossipInv, Causal, PastIsClosed, DagsAreClosed, HistoriesAreWhole

LEMMA HashgraphInvGivesContract == HashgraphInv => VvContract
<1> HAVE HashgraphInv
<1>1. \A w \in Cast : /\ w \in Vertices /\ IsWitness(w) /\ FrameOf(w) = Frame(w)
                      /\ ballot[w].creator = Creator(w)
                      /\ ballot[w].refs = facts[w].refs /\ ballot[w].refs \subseteq Cast
  BY DEF HashgraphInv, BallotsMirrorEvents, WitnessesAreVertices, VvInv, BallotsOK
<1>2. \A w \in Cast : \A r \in ballot[w].refs : FrameOf(r) = FrameOf(w) - 1
  BY <1>1 DEF HashgraphInv, GossipInv, RefsAreStronglySeen
<1>3. ASSUME NEW w \in Cast, FrameOf(w) > 1 PROVE IsQuorum(Voters(ballot[w].refs))
  <2>1. HasQuorum(ballot[w].refs) BY <1>1, <1>3 DEF HashgraphInv, FramesAreEarned
  <2>2. Voters(ballot[w].refs) = Creators(ballot[w].refs) BY <1>1 DEF Voters, Creators
  <2> QED BY <2>1, <2>2 DEF HasQuorum
<1>4. ReferencesAgree BY <1>1, StronglySeenIsUnique DEF HashgraphInv, ReferencesAgree, Cast
<1>5. KnowsHistory BY HashgraphHistories, HistoryIsKnown DEF HashgraphInv, Voted
<1> QED BY <1>2, <1>3, <1>4, <1>5 DEF VvContract, WitnessesAreLayered, Cast

LEMMA HashgraphRunsConstruction == ASSUME GossipInv, [Next]_vars PROVE [DagNext]_dagVars
<1>1. \A p \in Proc : buffer[p] \subseteq Id BY DEF GossipInv, Causal, PastIsClosed, DagsAreClosed
<1> QED BY <1>1 DEF Next, Settle, DagNext, vars, Propose, Create, Receive, Redeliver, Reject, Forge,
                    Garble, Restart, Corrupt, Add, DecideFame, DecideFrame, Deliver

HashgraphVotesOn == OrderStep /\ WitnessesAreVertices' /\ BallotsMirrorEvents'

LEMMA EventIsEnrolled ==
  ASSUME HashgraphInv, GossipInv', NEW id, NEW e, GainsEvent(id, e), Enrol(id),
         UNCHANGED <<faulty, dag, coin>>
  PROVE  HashgraphVotesOn
<1>1. BallotsMirrorEvents /\ Voted /\ HistoriesAreWhole'
  <2>1. HistoriesAreWhole' BY DEF GossipInv, Causal, PastIsClosed, DagsAreClosed, HistoriesAreWhole
  <2> QED BY <2>1, HashgraphHistories DEF HashgraphInv, Voted
<1>2. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ VerticesKept
      /\ \A x \in Vertices : facts'[x] = facts[x]
  BY OldEvents DEF VerticesKept, EventsKept
<1>3. CASE ~IsWitness(id)'
  <2>1. UNCHANGED orderVars BY <1>3 DEF Enrol, IsWitness
  <2>2. WitnessesAreVertices' BY <1>1, <1>2, <2>1, WitnessesUntouched DEF Voted, orderVars
  <2>3. BallotsMirrorEvents'
    BY <1>1, <1>2, <1>3, <2>1 DEF BallotsMirrorEvents, orderVars, Cast, FrameOf, Frame, IsWitness
  <2> QED BY <2>1, <2>2, <2>3 DEF HashgraphVotesOn, OrderStep
<1>4. CASE IsWitness(id)'
  <2>1. PICK frame, refs, first :
          /\ frame = facts'[id].frame /\ refs = facts'[id].refs
          /\ first = {c \in WitnessesOf(past'[id] \ {id}, facts'[id].frame - 1) :
                        Creator(c) \notin facts'[id].forkers}
    BY Zenon
  <2>2. CastVotes(id, vertex'[id].creator, frame, refs, first, Toss(id))
    BY <1>4, <2>1, Zenon DEF Enrol, IsWitness, FirstVotesOf, Default_FirstVotesOf
  <2>3. id \in Id /\ past'[id] \subseteq Vertices' /\ frame \in Nat \ {0}
    BY <1>2, <2>1 DEF GossipInv, Causal, PastIsClosed, FramesRise, Frame
  <2>4. \A w \in refs : w \in past'[id] /\ IsWitness(w)' /\ Frame(w)' = frame - 1
    BY <1>2, <2>1 DEF GossipInv, RefsAreStronglySeen, Frame
  <2>5. refs \cup first \subseteq Cast \cap past'[id]
    BY <1>1, <1>2, <2>1, <2>3, <2>4 DEF BallotsMirrorEvents, WitnessesOf, IsWitness, Frame
  <2>6. Enrols(id, frame, refs, first) BY <1>2, <2>2, <2>3, <2>5 DEF Enrols
  <2>7. /\ OrderStep /\ WitnessesAreVertices' /\ BallotsKept /\ Cast' = Cast \cup {id}
        /\ FrameOf(id)' = frame /\ ballot'[id].refs = refs
    BY <1>1, <2>6, EnrollingStep
  <2>8. BallotsMirrorEvents'
    BY <1>1, <1>2, <1>4, <2>1, <2>7 DEF BallotsMirrorEvents, BallotsKept, FrameOf, Frame, IsWitness
  <2> QED BY <2>7, <2>8 DEF HashgraphVotesOn
<1> QED BY <1>3, <1>4

LEMMA HashgraphRunsVoting == ASSUME HashgraphInv, GossipInv', [Next]_vars PROVE HashgraphVotesOn
<1>1. Voted /\ GossipInv BY HashgraphHistories DEF HashgraphInv, Voted
<1>2. UNCHANGED <<vertex, facts, ballot>> => BallotsMirrorEvents'
  BY DEF HashgraphInv, BallotsMirrorEvents, Cast, Vertices, FrameOf, Frame, IsWitness
<1>3. OrderStep /\ UNCHANGED <<vertex, past, facts, dag, ballot, witnesses, coin>> => HashgraphVotesOn
  BY <1>2, WitnessesUntouched DEF HashgraphInv, HashgraphVotesOn, VerticesKept, Vertices
<1>4. ASSUME NEW p \in Proc, NEW id,
             (\E other, time : Create(p, id, other, time)) \/ (\E e : Forge(p, id, e))
      PROVE  HashgraphVotesOn
  <2>1. PICK e : GainsEvent(id, e) BY <1>1, <1>4, CreatingGainsEvent DEF Create, Forge
  <2>2. Enrol(id) /\ UNCHANGED <<faulty, dag, coin>> BY <1>4 DEF Create, MakeEvent, Forge, ForgeVertex
  <2> QED BY <2>1, <2>2, EventIsEnrolled
<1>5. ASSUME NEW p \in Proc, NEW id, Add(p, id) PROVE HashgraphVotesOn
  <2>1. /\ Admit(p, id, Parents(id)) /\ coin' = coin /\ facts' = facts
        /\ LearnWitness(p, id) \/ (id \notin Cast /\ UNCHANGED orderVars)
    BY <1>5 DEF Add, AddVertex, HashgraphInv, BallotsMirrorEvents
  <2>2. OrderStep /\ WitnessesAreVertices' /\ ballot' = ballot BY <1>1, <2>1, AdmittingStep
  <2> QED BY <1>2, <2>1, <2>2 DEF HashgraphVotesOn, Admit
<1>6. ASSUME NEW p \in Proc,
             \/ \E id \in Known(p) : DecideFame(p, id)
             \/ \E w \in DOMAIN fame[p] : DecideFrame(p, FrameOf(w))
      PROVE  HashgraphVotesOn
  BY <1>1, <1>3, <1>6, SettlingStep DEF DecideFame, DecideFrame, dagVars
<1>7. ASSUME NEW p \in Proc, Corrupt(p) PROVE HashgraphVotesOn
  BY <1>3, <1>7 DEF Corrupt, CorruptProcess, Defect, rest, orderVars, OrderStep, OrderNext
<1>8. CASE \/ \E p, x : Propose(p, x) \/ Receive(p, x) \/ Deliver(p)
           \/ \E p, id, e : Garble(p, id, e)
           \/ UNCHANGED vars
  <2>1. UNCHANGED <<faulty, vertex, past, facts, dag, orderVars, coin>>
    BY <1>8 DEF Propose, QueueBlock, Enqueue, Receive, ReceiveVertex, Accept, Deliver, Garble,
                GarbleVertex, vars, rest, dagVars
  <2> QED BY <1>3, <2>1 DEF OrderStep, orderVars
<1> QED BY <1>4, <1>5, <1>6, <1>7, <1>8 DEF Next, Settle, Redeliver, Reject, Restart

THEOREM HashgraphMeetsContract == Spec => DagSpec /\ OrderSpec /\ []VvContract
<1>1. Init => DagInit /\ FaultsInit /\ OrderInit /\ HashgraphInv
  <2> HAVE Init
  <2>1. Vertices = {} /\ FaultsInit BY EmptyTableKeys DEF Init, DagInit, LocalDagsInit, Vertices
  <2> QED BY <2>1, GossipInitially, VvInitially, WitnessesInitially
          DEF Init, Coins, HashgraphInv, FramesAreEarned, BallotsMirrorEvents
<1>2. HashgraphInv /\ [Next]_vars =>
        HashgraphInv' /\ [DagNext]_dagVars /\ [OrderNext]_<<faulty, orderVars>>
  <2> HAVE HashgraphInv /\ [Next]_vars
  <2>1. [DagNext]_dagVars /\ GossipInv' /\ FramesAreEarned'
    BY HashgraphRunsConstruction, GossipStep, FramesStayEarned DEF HashgraphInv
  <2>2. HashgraphVotesOn BY <2>1, HashgraphRunsVoting
  <2>3. VvInv'
    BY <2>2, HashgraphInvGivesContract, VvStep DEF HashgraphInv, HashgraphVotesOn, OrderStep, VvContract
  <2> QED BY <2>1, <2>2, <2>3 DEF HashgraphInv, HashgraphVotesOn, OrderStep
<1> QED BY <1>1, <1>2, HashgraphInvGivesContract, PTL DEF Spec, DagSpec, OrderSpec

THEOREM HashgraphSafety == Spec => [](StronglySeenConsistency /\ VvContract /\ FameConsistency)
BY HashgraphMeetsContract, StronglySeenConsistencyHolds, FameConsistencyHolds, PTL
=============================================================================
