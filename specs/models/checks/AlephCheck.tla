----------------------------- MODULE AlephCheck -----------------------------
EXTENDS Aleph, RoundTurns, VvTurns

CONSTANT ChoiceRounds  \* the rounds after this one are full

Contested == IdAt(1, 1, 0)

(* How a vertex with the parents S stands on the contested candidate: 1    *)
(* for a majority of yes, 2 for a quorum of yes, 3 for a quorum of no.     *)
Leaning(p, r, S) ==
  LET yes == Voting(S, Contested, TRUE)
      no  == Voting(S, Contested, FALSE)
  IN  IF r = 1 \/ r > ChoiceRounds THEN {}
      ELSE IF r = 2 THEN S \cap {Contested}
      ELSE (IF StakeOf(yes) >= StakeOf(no) THEN {1} ELSE {})
             \cup (IF IsQuorum(yes) THEN {2} ELSE {}) \cup (IF IsQuorum(no) THEN {3} ELSE {})

(* The second try is one that reliable broadcast must stop.                *)
OnceOrTwice(r) == {1, 2}

(* Full rounds decide within a coin period. The bound ends a run in which  *)
(* they do not.                                                            *)
UntilDelivered(r) == ~SomeoneIsDone /\ r <= ChoiceRounds + FrameCount + CoinPeriod + 1

CheckInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in {<<TRUE>>, <<FALSE>>}

Due == TurnSteps(Else(Corruptions(1..(FaultLimit + 1)), RoundOpenings), FameDecisions, Advancing)

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose")     : Propose(p, s[3])
    \/ \E p \in Who(s, "Advance")     : Advance(p, s[3])
    \/ \E p \in Who(s, "Receive")     : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")         : Add(p, s[3])
    \/ \E p \in Who(s, "DecideFame")  : DecideFame(p, s[3])
    \/ \E p \in Who(s, "DecideFrame") : DecideFrame(p, s[3])
    \/ \E p \in Who(s, "Deliver")     : Deliver(p)
    \/ \E p \in Who(s, "Corrupt")     : Corrupt(p)
    \/ \E p \in Who(s, "Forge")       : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")        : Restart(Laggard)

EveryRunDelivers == DeliveredUnless(Due)

HiddenVariables == {"past", "strongPast"}
=============================================================================
