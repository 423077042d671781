------------------------------- MODULE Faults -------------------------------
(* Which processes are Byzantine. Any process may turn, at any time.       *)
EXTENDS Quorums

VARIABLE faulty

Correct == Proc \ faulty

FaultLimit == F

FaultsInit == faulty = {}

(* What p did while correct stands; nothing is promised about it from now. *)
TurnByzantine(p) ==
  /\ p \in Correct
  /\ StakeOf(faulty \cup {p}) <= FaultLimit
  /\ faulty' = faulty \cup {p}
=============================================================================
