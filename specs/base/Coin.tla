-------------------------------- MODULE Coin --------------------------------
(* A coin that all processes share. Safety needs only that they agree on   *)
(* it, so it is any sequence of outcomes, fixed at the start. The sequence *)
(* repeats, which loses nothing: a finite run uses finitely many tosses.   *)
EXTENDS Integers, Sequences

VARIABLE coin

CoinsOver(outcomes) == Seq(outcomes) \ {<<>>}

Toss(k) == coin[((k - 1) % Len(coin)) + 1]
=============================================================================
