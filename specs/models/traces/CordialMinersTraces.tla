------------------------ MODULE CordialMinersTraces -------------------------
EXTENDS CordialMiners, GpcSituations

Protocol == "cordial-miners"

TraceInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in SampleLeaders

FullInit == Init

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in BlockMenu(p) : Propose(p, block)
       \/ Advance(p, NextId(p))
       \/ \E id \in Vertices \ Received(p) : Receive(p, id)
       \/ \E id \in Received(p) \ Genesis : Redeliver(p, id)
       \/ \E id \in RejectMenu(p) : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty : \E r \in OpenRounds(p, 2) :
       \/ \E v \in ForgeMenu(p, r) : Forge(p, ForgedId(p, r), v)
       \/ \E v \in GarbleMenu(p, r) : Garble(p, GarbledId(p, r), v)

Attempts == \E p \in Correct : Advance(p, NextId(p))

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "Decide", "Deliver"}

HiddenVariables == {"past", "waveDag", "direct"}

IsLeaderPosition(v) ==
  LET w == WaveOfRound(v.round) IN w > 0 /\ v.round = FirstRound(w) /\ v.creator = Leader(w)

(* Held back, these labels leave a process that equivocates only now and   *)
(* then, or only as a leader.                                              *)
Traits_Forge(p, id, v) ==
  CollusionTraits(v)
    \cup (IF id % 10 = 0 \/ IsLeaderPosition(v) THEN {} ELSE {<<"equivocation", p>>})
    \cup (IF Cardinality(At(v.strong, p, v.round - 1)) = 1 THEN {} ELSE {<<"disowning", p>>})

(* Equal to RatificationConsistency, without comparing all pairs. Whoever  *)
(* observes a ratifier is one too, so only the tips need be asked.         *)
RatifiesOnePerPosition(held) ==
  LET tips == held \ ParentsIn(held)
      suspects == {v \in held : Creator(v) \in faulty}
      contested == {u \in suspects : Cardinality(At(suspects, Creator(u), Round(u))) > 1}
  IN  /\ OnePerPosition(held \ suspects)
      /\ OnePerPosition({u \in contested : RatifiedIn(tips, u)})

SortingRatificationConsistency == RatifiesOnePerPosition(Held)

-----------------------------------------------------------------------------
VoteCount(S, u) == StakeOf(Creators(Votes(S, u)))

Anchor(p, w) == CHOOSE u \in LeadersOf(dag[p], w) : RatifiedIn(dag[p], u)

(* The sentence names a quorum and ratifying only where the rules do.      *)
(* Genesis vertices stand in for votes.                                    *)
Note_reason_On_Decide(p, wave) ==
  LET S == WaveTriedOn(p, wave)
      u == Anchor(p, wave)
  IN  <<"wave ", wave, " is decided: ">>
        \o (IF \A k \in 0..N : EnoughToFinalize(1..k) = HasQuorum(1..k)
            THEN OutOf(VoteCount(S, u), QuorumSize, "creators")
            ELSE <<"creators with a stake of ", VoteCount(S, u)>>)
        \o (IF Votes(S, u) = Default_Votes(S, u)
            THEN <<" ratify ", Vertex(u), " within the wave">> ELSE <<" vote for ", Vertex(u)>>)
        \o Indirectly(p, wave)

(* What p would have in its DAG if vertices waited only for their parents. *)
CompleteAt(p) == LET got == Received(p) IN dag[p] \cup {v \in buffer[p] : past[v] \subseteq got}

HighestFinalAt(p) ==
  LET S == CompleteAt(p)
      top == WaveOfRound(Max({Round(v) : v \in S}))
  IN  Max({0} \cup {w \in (LastDecided(p) + 1)..top : IsFinal(S, w)})

RECURSIVE BatchesThroughWave(_, _, _)
BatchesThroughWave(p, S, w) ==
  LET anchor  == CHOOSE u \in LeadersOf(S, w) : RatifiedIn(S, u)
      earlier == {u \in Related(anchor) : u > LastDecided(p)}
      before  == IF earlier = {} THEN delivered[p] ELSE BatchesThroughWave(p, S, Max(earlier))
  IN  Append(before, BatchOf(before, anchor))

(* Only a variant's rules put off a vertex or a wave.                      *)
PutsSomethingOff(p) ==
  \/ \E v \in buffer[p] : ~MayAdmitVertex(p, v)
  \/ \E w \in (LastDecided(p) + 1)..WaveOfRound(TopRound + 1) : WaveTriedOn(p, w) # dag[p]

(* The most that a node may then have delivered, noted whenever it rises.  *)
JustifiedBatches(p) ==
  IF ~PutsSomethingOff(p)' \/ HighestFinalAt(p)' \in {0, HighestFinalAt(p)} THEN FALSE
  ELSE LET all == BatchesThroughWave(p, CompleteAt(p), HighestFinalAt(p))'
       IN  [after |-> Len(delivered[p]), batches |-> SubSeq(all, Len(delivered[p]) + 1, Len(all))]

Note_justified_On_Receive(p, id) == JustifiedBatches(p)

Note_justified_On_Advance(p, id) == JustifiedBatches(p)

-----------------------------------------------------------------------------
Situation_CommitAtThreshold_On_Decide(p, wave) ==
  IsJustEnough(Votes(WaveTriedOn(p, wave), Anchor(p, wave)), EnoughToFinalize)

(* p leaves a wave whose leader is one vote short.                         *)
Situation_MissByOne_On_Advance(p, id) ==
  LET w == WaveEndingWith(round[p])
  IN  w \in Known(p) \ committed[p] /\ IsOneShort(Votes(dag[p], Anchor(p, w)), EnoughToFinalize)

Situation_EquivocatingLeader_On_Add(p, id) == IsLeader(id) /\ LeadersOf(dag[p], WaveOf(id)) # {}

Situation_EquivocatingLeaderCommitted_On_Decide(p, wave) ==
  \E w \in Commits(p, wave) : Cardinality(LeadersOf(dag[p], w)) > 1

(* p has both vertices of a position, while another process has moved on   *)
(* with one.                                                               *)
Situation_ForkSeenBySomeOnly_On_Add(p, id) ==
  /\ Creator(id) \in faulty
  /\ \E u \in At(dag[p], Creator(id), Round(id)), q \in Correct :
       round[q] > Round(id) /\ Cardinality({u, id} \cap dag[q]) = 1

(* p has as many vertices in its round as a quorum, from too few creators. *)
Situation_EquivocationsAreNoQuorum_On_RefusedAdvance(p, id) ==
  queue[p] # <<>> /\ StakePerVertex(InRound(dag[p], round[p])) >= QuorumSize

Situation_EquivocatingParentsAreNoQuorum_On_Reject(p, id) ==
  LET S == malformed[id].vertex.strong IN StakePerVertex(S) >= QuorumSize /\ ~HasQuorum(S)

Situation_UnapprovedVertexLeftOut_On_Deliver(p) ==
  LET batches == delivered'[p]
  IN  History(batches[Len(batches)].anchors) \ Genesis # Brought(batches)

(* The next leader in the chain observes a skipped one, without ratifying. *)
Situation_LeaderObservedNotRatified_On_Decide(p, wave) ==
  \E u \in Skips(p, wave) : LeadersOf(past[Anchor(p, NextInChain(p, wave, u))], u) # {}
=============================================================================
