---------------------------- MODULE QuorumProofs ----------------------------
(* Counting processes, for any N >= 3F + 1.                                *)
EXTENDS Quorums, LibraryFacts

LEMMA ProcCount == IsFiniteSet(Proc) /\ Cardinality(Proc) = N
BY Resilience, RangeCount DEF Proc

LEMMA CountType ==
  ASSUME NEW S \in SUBSET Proc
  PROVE  IsFiniteSet(S) /\ Cardinality(S) \in Nat /\ Cardinality(S) <= N
BY ProcCount, SubsetCount, Zenon

LEMMA CountMonotone ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc, S \subseteq T
  PROVE  Cardinality(S) <= Cardinality(T)
BY CountType, SubsetCount, Zenon

LEMMA CountUnion ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc
  PROVE  Cardinality(S \cup T) + Cardinality(S \cap T) = Cardinality(S) + Cardinality(T)
<1>1. Cardinality(S \cup T) = Cardinality(S) + Cardinality(T) - Cardinality(S \cap T)
  BY CountType, UnionCount, Zenon
<1>2. Cardinality(S) \in Nat /\ Cardinality(T) \in Nat /\ Cardinality(S \cap T) \in Nat
  BY CountType, Zenon
<1> QED BY <1>1, <1>2

LEMMA CountOverlap ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc
  PROVE  Cardinality(S \cap T) + N >= Cardinality(S) + Cardinality(T)
<1>1. /\ Cardinality(S) \in Nat /\ Cardinality(T) \in Nat /\ Cardinality(S \cap T) \in Nat
      /\ Cardinality(S \cup T) \in Nat /\ Cardinality(S \cup T) <= N
  BY CountType, Zenon
<1>2. Cardinality(S \cup T) + Cardinality(S \cap T) = Cardinality(S) + Cardinality(T)
  BY CountUnion, Zenon
<1> QED BY <1>1, <1>2, Resilience

THEOREM QuorumMonotone ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc, S \subseteq T, IsQuorum(S)
  PROVE  IsQuorum(T)
<1>1. Cardinality(S) \in Nat /\ Cardinality(T) \in Nat /\ Cardinality(S) <= Cardinality(T)
  BY CountType, CountMonotone, Zenon
<1> QED BY <1>1, Resilience DEF IsQuorum, QuorumSize

THEOREM QuorumNotEmpty == ASSUME NEW Q, IsQuorum(Q) PROVE Q # {}
BY EmptyCount, Resilience DEF IsQuorum, QuorumSize

(* A quorum meets every set of more than F processes.                      *)
THEOREM QuorumMeets ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW S \in SUBSET Proc, Cardinality(S) >= F + 1
  PROVE  \E p \in Q : p \in S
<1>1. Cardinality(Q) \in Nat /\ Cardinality(S) \in Nat BY CountType, Zenon
<1>2. Cardinality(Q \cap S) + N >= Cardinality(Q) + Cardinality(S) BY CountOverlap, Zenon
<1>3. Cardinality(Q \cap S) # 0 BY <1>1, <1>2, Resilience DEF IsQuorum, QuorumSize
<1> QED BY <1>3, EmptyCount, Zenon

THEOREM QuorumsOverlap ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R)
  PROVE  Cardinality(Q \cap R) >= F + 1
<1>1. Cardinality(Q) \in Nat /\ Cardinality(R) \in Nat /\ Cardinality(Q \cap R) \in Nat
  BY CountType, Zenon
<1>2. Cardinality(Q \cap R) + N >= Cardinality(Q) + Cardinality(R) BY CountOverlap, Zenon
<1> QED BY <1>1, <1>2, Resilience DEF IsQuorum, QuorumSize

(* Two quorums share a process outside any set of at most F.               *)
THEOREM QuorumsMeetOutside ==
  ASSUME NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R),
         NEW B \in SUBSET Proc, Cardinality(B) <= F
  PROVE  \E p \in Q \cap R : p \notin B
<1>1. Cardinality(Q \cap R) >= F + 1 BY QuorumsOverlap, Zenon
<1>2. Cardinality(Q \cap R) \in Nat /\ Cardinality(B) \in Nat BY CountType, Zenon
<1>3. ~(Cardinality(Q \cap R) <= Cardinality(B)) BY <1>1, <1>2, Resilience
<1> QED BY <1>3, CountMonotone, Zenon
=============================================================================
