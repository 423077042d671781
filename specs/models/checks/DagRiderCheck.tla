--------------------------- MODULE DagRiderCheck ----------------------------
EXTENDS DagRider, ReliableGpcCheck

ASSUME FirstIsLight == IsLight(1)

FirstProcesses == 1..FaultLimit

(* Up to renaming, these are all the coins for one Byzantine process: each *)
(* wave is led by an earlier leader, by it, or by someone new.             *)
SmallCoins == {c \in [1..WaveCount -> Proc] : \A w \in DOMAIN c : c[w] <= Max({1} \cup {c[u] : u \in 1..(w - 1)}) + 1}

CheckInit == InitWith(SmallCoins)
=============================================================================
