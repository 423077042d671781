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
  (v.round - 1) % WaveLength = 0 /\ v.creator = Leader(((v.round - 1) \div WaveLength) + 1)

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
VoteCount(S, u) == Cardinality(Creators(Votes(S, u)))

Anchor(p, w) == CHOOSE u \in LeadersOf(dag[p], w) : RatifiedIn(dag[p], u)

Note_reason_On_Decide(p, wave) ==
  <<"wave ", wave, " is decided: ">>
    \o OutOf(VoteCount(dag[p], Anchor(p, wave)), QuorumSize, "creators")
    \o <<" ratify ", Vertex(Anchor(p, wave)), " within the wave">> \o Indirectly(p, wave)

-----------------------------------------------------------------------------
Situation_CommitAtThreshold_On_Decide(p, wave) == VoteCount(dag[p], Anchor(p, wave)) = QuorumSize

(* p leaves a wave whose leader is one vote short.                         *)
Situation_MissByOne_On_Advance(p, id) ==
  /\ round[p] % WaveLength = 0
  /\ round[p] \div WaveLength \in Known(p) \ committed[p]
  /\ VoteCount(dag[p], Anchor(p, round[p] \div WaveLength)) = QuorumSize - 1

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
  queue[p] # <<>> /\ Cardinality(InRound(dag[p], round[p])) >= QuorumSize

Situation_EquivocatingParentsAreNoQuorum_On_Reject(p, id) ==
  LET S == malformed[id].vertex.strong IN Cardinality(S) >= QuorumSize /\ ~HasQuorum(S)

Situation_UnapprovedVertexLeftOut_On_Deliver(p) ==
  LET batches == delivered'[p]
  IN  History(batches[Len(batches)].anchors) \ Genesis # Brought(batches)

(* The next leader in the chain observes a skipped one, without ratifying. *)
Situation_LeaderObservedNotRatified_On_Decide(p, wave) ==
  \E u \in Skips(p, wave) : LeadersOf(past[Anchor(p, NextInChain(p, wave, u))], u) # {}
=============================================================================
