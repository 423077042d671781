---------------------------- MODULE GossipTurns -----------------------------
(* Turns for the unstructured construction. Events are numbered as they    *)
(* are made, and the other-parent of each is the newest. News still        *)
(* spreads unevenly: a first event starts afresh, and a fork forgets.      *)
EXTENDS UnreliableUnstructured, Turns

ASSUME LastIsLight == IsLight(N)

Newest == Cardinality(Vertices)

NewestCreator == IF Newest = 0 THEN 0 ELSE Creator(Newest)

(* Every process counts its own events, so clocks differ and often tie.    *)
TimeAfter(self) == IF self = None THEN 1 ELSE Time(self) + 1

Proposal(p) == <<"Propose", p, IF Latest(p) = None THEN {} ELSE {Newest}>>

Creating(p) == <<"Create", p, Newest + 1, Max(Head(queue[p]) \cup {None}), TimeAfter(Latest(p))>>

Made(p, self, other) ==
  [creator |-> p, time |-> TimeAfter(self), block |-> {}, selfParent |-> self, otherParent |-> other]

Forgery(p, self) == <<"Forge", p, Newest + 1, Made(p, self, IF self = None THEN None ELSE Newest)>>

(* Before all else, the last processes turn Byzantine, up to FaultLimit.   *)
Corruptions == IF MayTurn(Max(Correct)) THEN {<<"Corrupt", Max(Correct)>>} ELSE {}
=============================================================================
