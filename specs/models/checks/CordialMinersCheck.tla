------------------------- MODULE CordialMinersCheck -------------------------
EXTENDS CordialMiners, RoundTurns, GpcTurns, Contests

ASSUME FirstIsLight == IsLight(1)

(* The first wave's leader is contested until the second's is made.        *)
LeaderStanding(p, r, S) ==
  IF r > FirstRound(2) \/ (r = FirstRound(2) /\ p # Leader(2)) THEN {}
  ELSE Standing(LeadersOf(Vertices, 1), r, S)

ForksFirst(r) == IF r = 1 THEN {2} ELSE {1}

TwoWaves(r) == r <= LastRound(2)

CheckInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in {<<1, N - 1>>, <<2, N - 1>>}

IsDecidable(p, w) == IsFinal(dag[p], w)

Decisions(p) == WaveDecisions(p, IsDecidable)

Due == TurnSteps(Else(Corruptions(1..FaultLimit), RoundOpenings), Decisions, Advancing)

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose") : Propose(p, s[3])
    \/ \E p \in Who(s, "Advance") : Advance(p, s[3])
    \/ \E p \in Who(s, "Receive") : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")     : Add(p, s[3])
    \/ \E p \in Who(s, "Decide")  : Decide(p, s[3])
    \/ \E p \in Who(s, "Deliver") : Deliver(p)
    \/ \E p \in Who(s, "Corrupt") : Corrupt(p)
    \/ \E p \in Who(s, "Forge")   : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")    : Restart(Laggard)

EveryRunDelivers == DeliveredUnless(Due)

HiddenVariables == {"past"}
=============================================================================
