------------------------------ MODULE Quorums ------------------------------
(* N processes, of which at most F may fail, and what counts as enough.    *)
EXTENDS Integers, FiniteSets

CONSTANTS N, F

ASSUME Resilience == N \in Nat /\ F \in Nat /\ N >= 3 * F + 1

Proc == 1..N

(* Not 2F + 1: at N = 5 and 6, two sets of that size may share nothing but *)
(* a faulty process.                                                       *)
QuorumSize == N - F

(* S is a set of processes, never of vertices.                             *)
IsQuorum(S) == Cardinality(S) >= QuorumSize
=============================================================================
