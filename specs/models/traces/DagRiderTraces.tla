--------------------------- MODULE DagRiderTraces ---------------------------
EXTENDS DagRider, ReliableGpcTraces

Protocol == "dag-rider"

TraceInit == InitWith(SampleLeaders)

FullInit == Init

(* The wave would be decided if paths over weak edges were votes.          *)
Situation_MissButForWeakEdges_On_Advance(p, id) ==
  LET w == Leaving(p)
  IN  /\ w \in Known(p) /\ ~HasVotes(dag[p], w)
      /\ StakeOf(Creators({v \in InRound(dag[p], round[p]) : LeaderVertex(w) \in past[v]}))
           >= StakeToCommit(w)
=============================================================================
