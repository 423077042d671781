------------------------------ MODULE VvTurns -------------------------------
(* When processes decide fame and frames.                                  *)
EXTENDS VvOrdering, Progress

CONSTANT FrameCount  \* how many frames are decided and delivered

FameDecisions(p) ==
  LET known  == Known(p)
      closed == {f \in (1..FrameCount) \ DOMAIN famous[p] : IsClosedIn(known, f)}
      open   == {c \in known \ DOMAIN fame[p] : FrameOf(c) <= FrameCount}
      ripe   == {c \in open : \E verdict \in BOOLEAN : DecidedIn(known, c, verdict)}
      whole  == {f \in closed : InFrame(open, f) = {}}
  IN  IF Len(delivered[p]) + 1 \in DOMAIN famous[p] THEN {<<"Deliver", p>>}
      ELSE Else(First("DecideFrame", p, whole), First("DecideFame", p, ripe))

SomeoneIsDone == \E p \in Correct : Len(delivered[p]) >= FrameCount
=============================================================================
