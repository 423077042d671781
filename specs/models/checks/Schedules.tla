----------------------------- MODULE Schedules ------------------------------
(* What all exhaustive models share. A model works out the steps that are  *)
(* due, as tuples <<action, process, arguments...>>, and hands each to the *)
(* action of that name. So it changes no rule, has no variable of its own, *)
(* and each of its runs is a behaviour of the specification.               *)
EXTENDS Faults, Tables

MostFaults == (TotalStake - 1) \div 3

MayTurn(p) == p \in Correct /\ StakeOf(faulty \cup {p}) <= FaultLimit

(* A model that casts p as Byzantine assumes this. With too much stake, p  *)
(* would stay correct, and the model would pass for want of an adversary.  *)
IsLight(p) == AllStakesAreOne \/ Stake[p] <= F

Least(S) == CHOOSE x \in S : \A y \in S : x <= y

Else(steps, otherwise) == IF steps # {} THEN steps ELSE otherwise

Who(step, action) == IF step[1] = action THEN {step[2]} ELSE {}

(* The step of `action' for the least of `arguments', if there is one.     *)
First(action, p, arguments) == IF arguments = {} THEN {} ELSE {<<action, p, Least(arguments)>>}

(* A finished run repeats this step. One that stops anywhere else is a     *)
(* deadlock, which TLC reports.                                            *)
Finished == {<<"Rest", 1>>}
=============================================================================
