-------------------------- MODULE GpcOrderingCheck --------------------------
(* GPC ordering under any construction that keeps the contract. The        *)
(* invariants compare two processes, so two take steps.                    *)
EXTENDS GpcOrdering, Schedules

CONSTANT WaveCount

Pair == {1, 2}

(* Here, and only here, the contract is a guard: it is what the block      *)
(* assumes of its partner.                                                 *)
Learn(p, w, edges) ==
  /\ LearnLeaders(p, w :> edges)
  /\ UNCHANGED faulty
  /\ GpcContract' = TRUE

Decide(p, w) ==
  /\ DecideWave(p, w)
  /\ UNCHANGED faulty
  /\ GpcContract' = TRUE

Corrupt(p) == TurnByzantine(p) /\ UNCHANGED orderVars

CheckInit == FaultsInit /\ OrderInit

CheckNext ==
  \/ \E p \in Pair \cap Correct :
       \/ \E w \in (1..WaveCount) \ Known(p) : \E edges \in SUBSET {u \in Known(p) : u < w} : Learn(p, w, edges)
       \/ \E w \in Known(p) : Decide(p, w)
  \/ Corrupt(Max(Pair))

(* Nothing reads the state of a Byzantine process.                         *)
OfCorrect == [p \in Correct |-> <<waveDag[p], committed[p], direct[p]>>]
=============================================================================
