---------------------------- MODULE GpcSituations ----------------------------
(* What a suite must reach in any protocol under GPC ordering.             *)
EXTENDS GpcOrdering, Waves, RoundMenus

Traits_Receive(p, id) ==
  MessageTraits(p, id)
    \cup (IF IsLeader(id) THEN {<<"leader", id>>, <<"leader-to-one", id, p>>} ELSE {})

(* A Byzantine process goes along with whatever withholds a leader.        *)
CollusionTraits(v) ==
  LET w == WaveOfRound(v.round)
  IN  {<<"leader", u>> : u \in IF w = 0 THEN {} ELSE LeadersOf(History(v.strong), w)}
        \cup {<<"sender", c>> : c \in Creators(v.strong) \ {v.creator}}

(* The last wave to end by round r, and the one that ends with it; or 0.   *)
WaveEndedBy(r) == WaveOfRound(r - WaveLength + 1)

WaveEndingWith(r) == LET w == WaveEndedBy(r) IN IF w > 0 /\ LastRound(w) = r THEN w ELSE 0

(* The waves that deciding w commits at p, and those that it passes over.  *)
Commits(p, w) == {u \in waveDag[p][w].chain : u > LastDecided(p)}

Skips(p, w) == ((LastDecided(p) + 1)..w) \ Commits(p, w)

(* The leader of the next wave in w's chain above u.                       *)
NextInChain(p, w, u) ==
  CHOOSE x \in Commits(p, w) : x > u /\ \A y \in Commits(p, w) : y > u => x <= y

(* Parts of the sentence that explains a decision.                         *)
OutOf(count, needed, what) ==
  IF ~AllStakesAreOne THEN <<what, " with a stake of ", count, " (", needed, " is needed)">>
  ELSE IF count <= needed THEN <<count, " of ", needed, " needed ", what>>
  ELSE <<count, " ", what, " (", needed, " are needed)">>

Indirectly(p, w) ==
  LET others == Commits(p, w) \ {w}
  IN  CASE others = {}             -> <<>>
        [] Cardinality(others) = 1 -> <<"; its chain of leaders also commits wave ", Max(others)>>
        [] OTHER -> <<"; its chain of leaders also commits the waves ", ToString(others)>>

(* Well into its wave, a quorum has still not heard of the leader. What    *)
(* becomes of the wave then turns on single messages.                      *)
Situation_WithheldLeader_On_Advance(p, id) ==
  LET r == round[p] + 1
      w == WaveOfRound(r)
  IN  /\ w > 0 /\ r = FirstRound(w) + (IF WaveLength > 3 THEN 2 ELSE 1)
      /\ \E u \in LeadersOf(Vertices, w) :
           LET unaware == {v \in InRound(Vertices, r) : u \notin past[v]}
           IN  /\ u \notin past'[id]
               /\ ~HasQuorum(unaware) /\ IsQuorum(Creators(unaware) \cup {p})

Situation_WithheldLeaderAfterMiss_On_Advance(p, id) ==
  /\ WaveEndedBy(round[p]) > LastDecided(p)
  /\ Situation_WithheldLeader_On_Advance(p, id)

Situation_SkippedLeader_On_Decide(p, wave) == Skips(p, wave) # {}

Situation_IndirectCommit_On_Decide(p, wave) == Cardinality(Commits(p, wave)) >= 2

Situation_IndirectCommitOverTwoWaves_On_Decide(p, wave) == Cardinality(Commits(p, wave)) >= 3

Situation_IndirectCommitAcrossSkip_On_Decide(p, wave) ==
  \E u \in Commits(p, wave), s \in Skips(p, wave) : u < s

(* The decided leader relates to a leader that the next in its chain does  *)
(* not, so that one is skipped.                                            *)
Situation_LeaderOffTheChain_On_Decide(p, wave) == Skips(p, wave) \cap Edges(p, wave) # {}

Situation_DirectAndIndirectCommit_On_Decide(p, wave) ==
  \E q \in Correct \ {p} :
    wave \in committed[q] \ direct[q] \/ (Commits(p, wave) \ {wave}) \cap direct[q] # {}

(* A skipped leader is still delivered, as an ordinary vertex.             *)
Situation_SkippedLeaderDelivered_On_Deliver(p) ==
  \E v \in Brought(delivered'[p]) \ Brought(delivered[p]) :
      IsLeader(v) /\ WaveOf(v) \notin committed[p]
=============================================================================
