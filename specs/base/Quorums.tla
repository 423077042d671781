------------------------------ MODULE Quorums ------------------------------
(* N processes, each with a stake. Those that fail hold at most F of it.   *)
(* With the default stakes, the stake of a set is its size.                *)
EXTENDS Integers, FiniteSets

CONSTANTS N, F

Proc == 1..N

(* A sequence that a model may replace. No proof looks into this           *)
(* definition, so each holds for all stakes that meet the assumptions.     *)
Stake == [p \in Proc |-> 1]

ASSUME OneStakeEach == DOMAIN Stake = 1..N

ASSUME StakesArePositive == \A p \in DOMAIN Stake : Stake[p] \in Nat /\ Stake[p] >= 1

AllStakesAreOne == \A p \in DOMAIN Stake : Stake[p] = 1

(* The stake that S holds among the first k processes. TLC adds up the     *)
(* total before it tries the assumptions, so a short Stake must not fail   *)
(* here.                                                                   *)
RunningStake(S) ==
  LET sum[k \in 0..N] ==
        IF k = 0 THEN 0 ELSE sum[k - 1] + (IF k \in S /\ k \in DOMAIN Stake THEN Stake[k] ELSE 0)
  IN  sum

(* S is a set of processes, never of vertices.                             *)
StakeOf(S) == IF AllStakesAreOne THEN Cardinality(S) ELSE RunningStake(S)[N]

TotalStake == StakeOf(Proc)

ASSUME Resilience == N \in Nat /\ F \in Nat /\ TotalStake >= 3 * F + 1

(* Not 2F + 1: of a total of 5 or 6, two sets with that stake may share    *)
(* nothing but a faulty process.                                           *)
QuorumSize == TotalStake - F

IsQuorum(S) == StakeOf(S) >= QuorumSize

(* Of pairs <<process, number>>, the least number at which the stake,      *)
(* added up from below, exceeds half of theirs.                            *)
MedianByStake(readings) ==
  LET half  == StakeOf({r[1] : r \in readings}) \div 2
      upper == {t \in {r[2] : r \in readings} :
                  StakeOf({r[1] : r \in {r \in readings : r[2] <= t}}) > half}
  IN  CHOOSE t \in upper : \A s \in upper : t <= s
=============================================================================
