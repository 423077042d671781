------------------------- MODULE ReliableGpcTraces --------------------------
(* The trace model that DAG-Rider and Bullshark share.                     *)
EXTENDS ReliableGpc, ReliableMenus, GpcSituations

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in BlockMenu(p) : Propose(p, block)
       \/ Advance(p, NextId(p))
       \/ \E id \in Vertices \ Received(p) : Receive(p, id)
       \/ \E id \in Received(p) \ Genesis : Redeliver(p, id)
       \/ \E id \in RejectMenu(p) : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty : \E r \in OpenRounds(p, 1) :
       \/ \E v \in ForgeMenu(p, r) : Forge(p, ForgedId(p, r), v)
       \/ \E v \in GarbleMenu(p, r) : Garble(p, GarbledId(p, r), v)

Attempts == \E p \in Correct : Advance(p, NextId(p))

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "Decide", "Deliver"}

HiddenVariables == {"past", "strongPast", "waveDag", "direct"}

Traits_Forge(p, id, v) == CollusionTraits(v)

-----------------------------------------------------------------------------
VoteCount(S, w) == StakeOf(Creators(Votes(S, w)))

LeaderVertex(w) == CHOOSE v \in LeadersOf(Vertices, w) : TRUE

(* The wave that p would leave by advancing now, or 0.                     *)
Leaving(p) == WaveEndingWith(round[p])

Tally(S, w) ==
  OutOf(VoteCount(S, w), StakeToCommit(w), "vertices")
    \o <<IF Votes(S, w) = Default_Votes(S, w) THEN " reach " ELSE " vote for ", Vertex(LeaderVertex(w))>>

Note_reason_On_Decide(p, wave) ==
  <<"wave ", wave, " is decided: ">> \o Tally(Counted(p, wave), wave) \o Indirectly(p, wave)

Note_reason_On_Advance(p, id) ==
  LET w == Leaving(p)
  IN  IF w = 0 \/ HasVotes(dag[p], w) THEN FALSE
      ELSE IF w \notin Known(p) THEN <<"wave ", w, " is not decided: its leader is not in the DAG">>
      ELSE <<"wave ", w, " is not decided: ">> \o Tally(dag[p], w)

(* The highest wave above its last that p could decide, counting the votes *)
(* at any time and in all it has received; 0 if there is none.             *)
Decidable(p) ==
  LET S == dag[p] \cup Ready(p)
      top == WaveOfRound(Max({Round(v) : v \in S}))
  IN  Max({0} \cup {w \in (LastDecided(p) + 1)..top : HasVotes(S, w) /\ LeadersOf(S, w) # {}})

RECURSIVE BatchesUpTo(_, _)
BatchesUpTo(p, w) ==
  LET earlier == {u \in Related(LeaderVertex(w)) : u > LastDecided(p)}
      before  == IF earlier = {} THEN delivered[p] ELSE BatchesUpTo(p, Max(earlier))
  IN  Append(before, BatchOf(before, LeaderVertex(w)))

(* The most that a node may have delivered, noted whenever it rises.       *)
Justified(p) ==
  IF Decidable(p)' = 0 \/ Decidable(p)' = Decidable(p) THEN FALSE
  ELSE LET all == BatchesUpTo(p, Decidable(p))'
       IN  [after |-> Len(delivered[p]), batches |-> SubSeq(all, Len(delivered[p]) + 1, Len(all))]

Note_justified_On_Receive(p, id) == Justified(p)

Note_justified_On_Advance(p, id) == Justified(p)

-----------------------------------------------------------------------------
Situation_CommitAtThreshold_On_Decide(p, wave) ==
  VoteCount(Counted(p, wave), wave) = StakeToCommit(wave)

Situation_MissByOne_On_Advance(p, id) ==
  Leaving(p) \in Known(p) /\ VoteCount(dag[p], Leaving(p)) = StakeToCommit(Leaving(p)) - 1

Situation_MissingLeader_On_Advance(p, id) == Leaving(p) > 0 /\ Leaving(p) \notin Known(p)

(* The last vote arrives after the wave was tried, and decides nothing.    *)
Situation_VoteTooLate_On_Add(p, id) ==
  LET w == WaveEndingWith(Round(id))
  IN  /\ Round(id) < round[p] /\ w > LastDecided(p)
      /\ HasVotes(dag'[p], w) /\ ~HasVotes(dag[p], w)

(* The next leader in the chain has a path to a skipped one, but no strong *)
(* path.                                                                   *)
Situation_LeaderReachedOnlyWeakly_On_Decide(p, wave) ==
  \E u \in Skips(p, wave) : LeadersOf(past[LeaderVertex(NextInChain(p, wave, u))], u) # {}
=============================================================================
