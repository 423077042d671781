--------------------------- MODULE DagRiderProofs ---------------------------
(* A threshold of 2F + 1 is above F, so the blocks' theorems carry over.   *)
EXTENDS DagRider, ReliableGpcProofs

THEOREM DagRiderSafety == IsDagRider /\ Spec => []Safety
<1>1. IsDagRider => SafeThreshold BY Resilience DEF IsDagRider, DagRiderThreshold, SafeThreshold
<1>2. Init => DagInit /\ OrderInit BY DEF Init, InitWith
<1> QED BY <1>1, <1>2, Inherits, PTL DEF Spec, AnyCoinSpec
=============================================================================
