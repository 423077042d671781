----------------------------- MODULE RoundTurns -----------------------------
(* Turns for the structured constructions: round by round, and within a    *)
(* round in the order of creators.                                         *)
(*                                                                         *)
(* A model says what matters about a set of parents, as a set of numbers:  *)
(* its outcome. Of all quorums with one outcome, one is tried. Correct     *)
(* processes are alike, so they take their outcomes in falling order,      *)
(* rather than in every order.                                             *)
EXTENDS Rounds, Turns

CONSTANTS
  Outcome(_, _, _),  \* of a creator, a round and the parents that it would take there
  Sends(_),          \* of a round: how many messages a Byzantine process may try to send in it
  IsPlayed(_)        \* of a round: whether the run goes on with it

(* The id of a creator's message in a round, counted from 0.               *)
IdAt(p, r, k) == r * 1000 + p * 10 + k

(* A total order on sets of numbers, in which a set is below its           *)
(* supersets.                                                              *)
AtMost(A, B) == A = B \/ Max((A \ B) \cup (B \ A)) \in B

Greatest(sets) == CHOOSE B \in sets : \A A \in sets : AtMost(A, B)

(* Outcome -> the parents that stand for it, among those that hold `kept'. *)
Choices(p, r, kept) ==
  LET quorums == {S \in SUBSET InRound(Vertices, r - 1) : kept \subseteq S /\ HasRequiredParents(p, S)}
      rated   == {<<Outcome(p, r, S), S>> : S \in quorums}
  IN  [o \in {x[1] : x \in rated} |-> Greatest({x[2] : x \in {x \in rated : x[1] = o}})]

Proposals(p, r) ==
  LET choices == Choices(p, r, InRound(Received(p), r - 1))
      earlier == {Outcome(p, r, vertex[v].strong) : v \in {v \in InRound(Vertices, r) : Creator(v) \in Correct}}
      falling == {o \in DOMAIN choices : \A e \in earlier : AtMost(o, e)}
      lowest  == {o \in DOMAIN choices : \A e \in DOMAIN choices : AtMost(o, e)}
  IN  {<<"Propose", p, choices[o]>> : o \in Else(falling, lowest)}

Made(p, r, strong) == [creator |-> p, round |-> r, block |-> strong, strong |-> strong, weak |-> {}]

(* The ways to go on, when p has sent k messages in round r.               *)
RECURSIVE OpeningsAt(_, _, _)
OpeningsAt(p, r, k) ==
  LET onward == IF p < N THEN OpeningsAt(p + 1, r, 0)
                ELSE IF IsPlayed(r + 1) THEN OpeningsAt(1, r + 1, 0) ELSE {}
      forged == {<<"Forge", p, IdAt(p, r, k), Made(p, r, S)>> : S \in Values(Choices(p, r, {}))}
  IN  IF p \in Correct THEN (IF k = 0 THEN Proposals(p, r) ELSE onward)
      ELSE (IF k < Max(Sends(r)) THEN forged ELSE {}) \cup (IF k \in Sends(r) THEN onward ELSE {})

LastSent == Max(Vertices \cup DOMAIN malformed)

LastSender == IF LastSent < 1000 THEN N ELSE (LastSent % 1000) \div 10

RoundOpenings ==
  LET last == LastSent
  IN  IF last < 1000 THEN OpeningsAt(1, 1, 0)
      ELSE OpeningsAt((last % 1000) \div 10, last \div 1000, (last % 10) + 1)

(* Before all else, `suspects' turn Byzantine while FaultLimit allows it.  *)
Corruptions(suspects) ==
  {<<"Corrupt", p>> : p \in {p \in suspects : MayTurn(p) /\ \A q \in faulty : q < p}}

Advancing(p) == <<"Advance", p, IdAt(p, round[p] + 1, 0)>>
=============================================================================
