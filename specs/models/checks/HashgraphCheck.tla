--------------------------- MODULE HashgraphCheck ---------------------------
(* The correct processes gossip in a ring, and a Byzantine one breaks in.  *)
EXTENDS Hashgraph, GossipTurns, VvTurns

CONSTANTS
  Forgeries,  \* the most events that Byzantine processes make
  Window      \* they make them while correct ones have made at most this many

NextInRing ==
  LET honest == {x \in Vertices : Creator(x) \in Correct}
      later  == IF honest = {} THEN {} ELSE {p \in Correct : p > Creator(Max(honest))}
  IN  Least(Else(later, Correct))

(* On any of its own events or on none, so a second one may fork.          *)
BreakIns ==
  LET forged == Cardinality({x \in Vertices : Creator(x) \in faulty})
  IN  IF forged >= Forgeries \/ Newest - forged \notin Cardinality(Correct)..Window THEN {}
      ELSE UNION {{Forgery(p, self) : self \in By(Vertices, p) \cup {None}} : p \in faulty}

(* The bound ends a run in which the ring decides nothing.                 *)
Gossip ==
  IF SomeoneIsDone \/ Newest > Window + 2 * N * (FrameCount + CoinPeriod) THEN {}
  ELSE {Proposal(NextInRing)} \cup BreakIns

CheckInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin = <<TRUE, FALSE>>

Due == TurnSteps(Else(Corruptions, Gossip), FameDecisions, Creating)

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose")     : Propose(p, s[3])
    \/ \E p \in Who(s, "Create")      : Create(p, s[3], s[4], s[5])
    \/ \E p \in Who(s, "Receive")     : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")         : Add(p, s[3])
    \/ \E p \in Who(s, "DecideFame")  : DecideFame(p, s[3])
    \/ \E p \in Who(s, "DecideFrame") : DecideFrame(p, s[3])
    \/ \E p \in Who(s, "Deliver")     : Deliver(p)
    \/ \E p \in Who(s, "Corrupt")     : Corrupt(p)
    \/ \E p \in Who(s, "Forge")       : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")        : Restart(Laggard)

EveryRunDelivers == DeliveredUnless(Due)

HiddenVariables == {"past"}
=============================================================================
