-------------------------- MODULE BullsharkProofs ---------------------------
(* A threshold of F + 1 is above F, so the blocks' theorems carry over.    *)
EXTENDS Bullshark, ReliableGpcProofs

THEOREM BullsharkSafety == IsBullshark /\ Spec => []Safety
<1>1. IsBullshark => SafeThreshold BY Resilience DEF IsBullshark, BullsharkThreshold, SafeThreshold
<1>2. Init => DagInit /\ OrderInit BY DEF Init, InitWith
<1> QED BY <1>1, <1>2, Inherits, PTL DEF Spec, AnyCoinSpec
=============================================================================
