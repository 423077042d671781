---------------------------- MODULE ReliableMenus ----------------------------
(* What the trace models over reliable broadcast add to RoundMenus.        *)
EXTENDS ReliableStructured, RoundMenus

SortingDagConsistency == OnePerPosition(Held)

SortingReferenceConsistency == OnePerPosition(ParentsIn(Held))

(* The buffered vertices of which p has received the whole history. A node *)
(* that does not wait for its own round would have them in its DAG.        *)
Ready(p) == LET got == Received(p) IN {v \in buffer[p] : past[v] \subseteq got}

Situation_Impersonation_On_Reject(p, id) == malformed[id].sender # malformed[id].vertex.creator

(* A vertex has all its parents, and waits only for p's round.             *)
Situation_VertexAheadOfRound_On_Receive(p, id) ==
  Round(id) > round[p] /\ Parents(id) \subseteq dag[p]
=============================================================================
