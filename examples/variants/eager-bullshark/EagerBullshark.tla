--------------------------- MODULE EagerBullshark ---------------------------
(* Bullshark in which a vertex waits for its parents only, as in the paper *)
(* (Spiegelman et al., 2022), and not for the node to reach its round.     *)
EXTENDS Bullshark

AdmitInAnyRound(p, id) == TRUE
=============================================================================
