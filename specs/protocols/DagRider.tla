------------------------------ MODULE DagRider ------------------------------
(* DAG-Rider (Keidar, Kokoris-Kogias, Naor and Spiegelman, 2021): waves of *)
(* four rounds, leaders by the coin, and 2F + 1 votes to decide.           *)
EXTENDS ReliableGpc

ProtocolSummary == "Waves of four rounds over reliable broadcast, with leaders by a coin"

DagRiderWaveLength == 4

DagRiderThreshold == 2 * F + 1

(* A model binds the two constants to the definitions above.               *)
IsDagRider == WaveLength = DagRiderWaveLength /\ CommitThreshold = DagRiderThreshold

Coins == CoinsOver(Proc)

Init == InitWith(Coins)

Spec == Init /\ [][Next]_vars
=============================================================================
