--------------------------- MODULE AlephBftTraces ---------------------------
EXTENDS AlephBft, SplitSchedule

Protocol == "aleph-bft"

TraceInit == Init

FullInit == Init

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in AwkwardBlockMenu(p) : Propose(p, block)
       \/ \E id \in IF AwaitsDissent(p) THEN {} ELSE NextIds(p) : Advance(p, id)
       \/ \E id \in (Vertices \ Received(p)) \ Withheld(p) : Receive(p, id)
       \/ \E id \in RedeliverMenu(p) : Redeliver(p, id)
       \/ \E id \in RejectMenu(p) : Reject(p, id)
       \/ Restart(p) \/ Settle(p)
  \/ \E p \in MayBeCorrupted : Corrupt(p)
  \/ \E p \in faulty :
       \/ \E r \in OpenRounds(p) : \E id \in {ForgedId(p, r)} : \E v \in ForgeMenu(p, id, r) : Forge(p, id, v)
       \/ \E r \in GarbleRounds(p) : \E id \in {GarbledId(p)} : \E v \in GarbleMenu(p, id, r) : Garble(p, id, v)

Attempts == \E p \in {p \in Correct : round[p] >= 0} : \E id \in NextIds(p) : Advance(p, id)

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "Elect", "Deliver"}

HiddenVariables == {"past", "layer", "spare", "yes"}

Traits_Receive(p, id) ==
  MessageTraits(p, id)
    \cup (IF id = Lowest(Layer(Round(id))) THEN {<<"leader", id>>, <<"leader-to-one", id, p>>} ELSE {})

(* ElectionContract on what a step adds, which comes to the same.          *)
NewVerticesKeepContract ==
  [][\A u \in DOMAIN vertex' \ Vertices :
       \A v \in layer'[vertex'[u].round] : (HearsDeciders(u, v) /\ HearsDeciders(v, u))']_vertex

(* VerdictAgreement on the verdicts on which an election rests.            *)
ElectionsRestOnOneVerdict ==
  [][\A p \in Correct :
       Len(heads'[p]) > Len(heads[p]) =>
         \A c \in Layer(Len(heads[p])) : Precedes(heads'[p][Len(heads'[p])], c) \/ HasOneVerdict(c)]_heads

-----------------------------------------------------------------------------
(* The lowest round in which p's DAG decides c so.                         *)
DecidingRound(p, c, verdict) ==
  Lowest({r \in (Round(c) + 3)..LastRound : Deciders(dag[p], r, c, verdict) # {}})

FirstDeciders(p, c, verdict) == Deciders(dag[p], DecidingRound(p, c, verdict), c, verdict)

Distance(p, c, verdict) == DecidingRound(p, c, verdict) - Round(c)

Eliminated(p, id) == {c \in InRound(dag[p], Round(id)) : Precedes(c, id)}

Because(p, c, verdict) ==
  LET v == Lowest(FirstDeciders(p, c, verdict))
  IN  <<Vertex(v), ", ", Round(v) - Round(c), " rounds up, counts ", Weight(Voting(Strong(v), c, TRUE)),
        " yes and ", Weight(Voting(Strong(v), c, FALSE)), IF AllStakesAreOne THEN " no" ELSE " no, by stake">>

RECURSIVE Losses(_, _)
Losses(p, S) ==
  IF S = {} THEN <<>>
  ELSE LET c == Lowest(S)
       IN  <<"; ", Vertex(c), " comes before it and is out: ">> \o Because(p, c, FALSE) \o Losses(p, S \ {c})

Note_reason_On_Elect(p, id) ==
  <<Vertex(id), " is the head of round ", Round(id), ": ">> \o Because(p, id, TRUE) \o Losses(p, Eliminated(p, id))

-----------------------------------------------------------------------------
Situation_FirstCandidateOut_On_Elect(p, id) == Eliminated(p, id) # {}

Situation_TwoCandidatesOut_On_Elect(p, id) == Cardinality(Eliminated(p, id)) >= 2

Situation_OutAtDistanceSix_On_Elect(p, id) == \E c \in Eliminated(p, id) : Distance(p, c, FALSE) = 6

Situation_OutAtDistanceEight_On_Elect(p, id) == \E c \in Eliminated(p, id) : Distance(p, c, FALSE) >= 8

Situation_HeadAtDistanceFive_On_Elect(p, id) == Distance(p, id, TRUE) = 5

Situation_HeadAtDistanceSeven_On_Elect(p, id) == Distance(p, id, TRUE) = 7

Situation_HeadAtDistanceNine_On_Elect(p, id) == Distance(p, id, TRUE) >= 9

Situation_HeadOnBareQuorum_On_Elect(p, id) ==
  \A v \in FirstDeciders(p, id, TRUE) :
    Weight(Voting(Strong(v), id, TRUE)) = QuorumSize /\ Voting(Strong(v), id, FALSE) # {}

Situation_HeadOnFewFirstVotes_On_Elect(p, id) == Weight(Voting(Layer(Round(id) + 1), id, TRUE)) <= F

Situation_ByzantineVertexDecides_On_Elect(p, id) == Creators(FirstDeciders(p, id, TRUE)) \subseteq faulty

Situation_HeadBeatsItsFork_On_Elect(p, id) == \E c \in At(dag[p], Creator(id), Round(id)) : Precedes(id, c)

Situation_HeadAfterItsFork_On_Elect(p, id) == Creator(id) \in Creators(Eliminated(p, id))

Situation_HeadByOneBit_On_Elect(p, id) ==
  \E c \in InRound(dag[p], Round(id)) : c - id \in {2^bit : bit \in 0..30}

Situation_ThreeHeadsAtOnce_On_Elect(p, id) ==
  \A r \in {Round(id) + 1, Round(id) + 2} : \E c \in InRound(dag[p], r) : IsHeadIn(dag[p], c)

Situation_FirstCandidateComesLate_On_Add(p, id) ==
  Round(id) < Len(heads[p]) /\ Precedes(id, heads[p][Round(id) + 1])

(* A candidate is decided yes, and waits for one before it.                *)
Situation_RestartInOpenElection_On_Restart(p) == \E c \in Candidates(p) : DecidedIn(dag[p], c, TRUE)

NewBatch(p) == delivered'[p][Len(delivered[p]) + 1].vertices

Situation_UnitBeforeItsAncestor_On_Deliver(p) ==
  LET batch == NewBatch(p) IN \E i, j \in DOMAIN batch : i < j /\ batch[j] \in past[batch[i]]

Situation_BothForksInOneBatch_On_Deliver(p) ==
  LET S == {v \in Values(NewBatch(p)) : Creator(v) \in faulty}
  IN  Cardinality({<<Creator(v), Round(v)>> : v \in S}) < Cardinality(S)

Situation_BatchOfFiveRounds_On_Deliver(p) == Cardinality({Round(v) : v \in Values(NewBatch(p))}) >= 5

Situation_BroughtByWeakEdge_On_Deliver(p) ==
  LET S == Values(NewBatch(p)) IN Cardinality(S \ UNION {Strong(v) : v \in S}) > 1
=============================================================================
