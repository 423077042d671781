----------------------------- MODULE FaultProofs -----------------------------
(* Byzantine processes hold at most F, so quorums share a correct one.     *)
EXTENDS Faults, QuorumProofs

FaultsOK == faulty \subseteq Proc /\ StakeOf(faulty) <= F

LEMMA FaultsInitially == FaultsInit => FaultsOK
BY StakeOfNone, Resilience DEF FaultsInit, FaultsOK

LEMMA FaultsStep ==
  ASSUME FaultsOK, NEW p, TurnByzantine(p)
  PROVE  FaultsOK' /\ Correct' = Correct \ {p}
BY DEF FaultsOK, TurnByzantine, FaultLimit, Correct

THEOREM QuorumsShareCorrect ==
  ASSUME FaultsOK, NEW Q \in SUBSET Proc, IsQuorum(Q), NEW R \in SUBSET Proc, IsQuorum(R)
  PROVE  \E p \in Correct : p \in Q /\ p \in R
<1>1. \E p \in Q \cap R : p \notin faulty BY QuorumsMeetOutside, Zenon DEF FaultsOK
<1> QED BY <1>1 DEF Correct
=============================================================================
