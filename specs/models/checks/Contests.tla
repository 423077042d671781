------------------------------ MODULE Contests ------------------------------
(* What matters about parents when a Byzantine process has filled a        *)
(* position of round 1 twice.                                              *)
EXTENDS UnreliableStructured

(* In round 2, which of the `rivals' the parents S hold. Later, which of   *)
(* them a quorum in their history approves.                                *)
Standing(rivals, r, S) ==
  IF r <= 2 THEN rivals \cap S
  ELSE LET history == History(S) \ Genesis IN {u \in rivals : HasQuorum(Approvers(history, u))}
=============================================================================
