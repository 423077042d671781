------------------------------ MODULE Bullshark ------------------------------
(* Eventually synchronous Bullshark (Spiegelman, Giridharan, Sonnino and   *)
(* Kokoris-Kogias, 2022): waves of two rounds, leaders in turn, and F + 1  *)
(* votes to decide. Its timeouts only delay a step, so they are left out.  *)
EXTENDS ReliableGpc

ProtocolSummary == "Waves of two rounds over reliable broadcast, with leaders in turn"

BullsharkWaveLength == 2

BullsharkThreshold == F + 1

(* A model binds the two constants to the definitions above.               *)
IsBullshark == WaveLength = BullsharkWaveLength /\ CommitThreshold = BullsharkThreshold

Coins == {[w \in 1..N |-> w]}

Init == InitWith(Coins)

Spec == Init /\ [][Next]_vars
=============================================================================
