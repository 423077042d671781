---------------------------- MODULE QuorumProofs ----------------------------
(* Quorums, for any stakes with a total of at least 3F + 1.                *)
EXTENDS StakeProofs

LEMMA TotalType == TotalStake \in Nat
BY StakeType, Zenon DEF TotalStake

LEMMA StakesOverlap ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc
  PROVE  StakeOf(S \cap T) + TotalStake >= StakeOf(S) + StakeOf(T)
<1>1. /\ StakeOf(S) \in Nat /\ StakeOf(T) \in Nat /\ StakeOf(S \cap T) \in Nat
      /\ StakeOf(S \cup T) \in Nat /\ StakeOf(S \cup T) <= TotalStake
  BY StakeType, StakeMonotone, Zenon DEF TotalStake
<1>2. StakeOf(S \cup T) + StakeOf(S \cap T) = StakeOf(S) + StakeOf(T) BY StakeOfUnion, Zenon
<1> QED BY <1>1, <1>2, TotalType

THEOREM QuorumMonotone ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc, S \subseteq T, IsQuorum(S)
  PROVE  IsQuorum(T)
<1>1. StakeOf(S) \in Nat /\ StakeOf(T) \in Nat /\ StakeOf(S) <= StakeOf(T)
  BY StakeType, StakeMonotone, Zenon
<1> QED BY <1>1, Resilience, TotalType DEF IsQuorum, QuorumSize

THEOREM QuorumNotEmpty == ASSUME NEW Q, IsQuorum(Q) PROVE Q # {}
BY StakeOfNone, Resilience, TotalType DEF IsQuorum, QuorumSize

(* A quorum meets every set with a stake above F.                          *)
THEOREM QuorumMeets ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW S \in SUBSET Proc, StakeOf(S) >= F + 1
  PROVE  \E p \in Q : p \in S
<1>1. StakeOf(Q) \in Nat /\ StakeOf(S) \in Nat BY StakeType, Zenon
<1>2. StakeOf(Q \cap S) + TotalStake >= StakeOf(Q) + StakeOf(S) BY StakesOverlap, Zenon
<1>3. StakeOf(Q \cap S) # 0 BY <1>1, <1>2, Resilience, TotalType DEF IsQuorum, QuorumSize
<1> QED BY <1>3, StakeOfNone, Zenon

THEOREM QuorumsOverlap ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R)
  PROVE  StakeOf(Q \cap R) >= F + 1
<1>1. StakeOf(Q) \in Nat /\ StakeOf(R) \in Nat /\ StakeOf(Q \cap R) \in Nat
  BY StakeType, Zenon
<1>2. StakeOf(Q \cap R) + TotalStake >= StakeOf(Q) + StakeOf(R) BY StakesOverlap, Zenon
<1> QED BY <1>1, <1>2, Resilience, TotalType DEF IsQuorum, QuorumSize

(* Two quorums share a process outside any set with a stake up to F.       *)
THEOREM QuorumsMeetOutside ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R),
         NEW B \in SUBSET Proc, StakeOf(B) <= F
  PROVE  \E p \in Q \cap R : p \notin B
<1>1. StakeOf(Q \cap R) >= F + 1 BY QuorumsOverlap, Zenon
<1>2. StakeOf(Q \cap R) \in Nat /\ StakeOf(B) \in Nat BY StakeType, Zenon
<1>3. ~(StakeOf(Q \cap R) <= StakeOf(B)) BY <1>1, <1>2, Resilience
<1> QED BY <1>3, StakeMonotone, Zenon
=============================================================================
