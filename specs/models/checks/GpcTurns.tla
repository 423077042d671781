------------------------------ MODULE GpcTurns ------------------------------
(* When processes decide waves.                                            *)
EXTENDS GpcOrdering, Progress

(* The laggard tries every wave, or stops, so it decides any of those that *)
(* the protocol lets it. The others decide all that they can.              *)
WaveDecisions(p, IsDecidable(_, _)) ==
  LET last == LastDecided(p)
      open == {w \in Known(p) : w > last}
  IN  IF Len(delivered[p]) < Cardinality(committed[p]) THEN {<<"Deliver", p>>}
      ELSE IF p = Laggard THEN {<<"Decide", p, w>> : w \in open} \cup Finished
      ELSE First("Decide", p, {w \in open : IsDecidable(p, w)})
=============================================================================
