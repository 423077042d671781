----------------------------- MODULE FaultProofs -----------------------------
(* At most F processes are ever Byzantine, so quorums share a correct one. *)
EXTENDS Faults, QuorumProofs

FaultsOK == faulty \subseteq Proc /\ Cardinality(faulty) <= F

LEMMA FaultsInitially == FaultsInit => FaultsOK
BY EmptyCount, Resilience DEF FaultsInit, FaultsOK

LEMMA FaultsStep ==
  ASSUME FaultsOK, NEW p, TurnByzantine(p)
  PROVE  FaultsOK' /\ Correct' = Correct \ {p}
<1>1. faulty \in SUBSET Proc /\ {p} \in SUBSET Proc /\ faulty' = faulty \cup {p}
  BY DEF FaultsOK, TurnByzantine, Correct
<1>2. Cardinality(faulty') + Cardinality(faulty \cap {p}) = Cardinality(faulty) + 1
  BY <1>1, CountUnion, SingletonCount, Zenon
<1>3. Cardinality(faulty') \in Nat /\ Cardinality(faulty) \in Nat /\ Cardinality(faulty \cap {p}) \in Nat
  BY <1>1, CountType, Zenon
<1>4. Cardinality(faulty') <= F BY <1>2, <1>3, Resilience DEF TurnByzantine, FaultLimit
<1> QED BY <1>1, <1>4 DEF FaultsOK, Correct

THEOREM QuorumsShareCorrect ==
  ASSUME FaultsOK, NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R)
  PROVE  \E p \in Correct : p \in Q /\ p \in R
<1>1. \E p \in Q \cap R : p \notin faulty BY QuorumsMeetOutside, Zenon DEF FaultsOK
<1> QED BY <1>1 DEF Correct
=============================================================================
