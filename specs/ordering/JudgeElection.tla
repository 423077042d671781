--------------------------- MODULE JudgeElection ---------------------------
(* Rounds and votes as Hedera computes them. One round at a time is under  *)
(* election, and everything is reckoned from the judges of the round       *)
(* before it. So an event's standing is not fixed when the event is made:  *)
(* it follows from the event's history and from those judges.              *)
(*                                                                         *)
(* Nobody looks for forks. An event follows one branch of each creator.    *)
EXTENDS AgeingGossip, Coin

ProtocolOrdering == "judge-election"

CONSTANT CoinPeriod

ASSUME CoinPeriodAboveTwo == CoinPeriod \in Nat /\ CoinPeriod > 2

Nobody == [c \in Proc |-> None]

(* A table t holds the standing of each event that has a round:            *)
(*   round, base  its round, and the higher of its parents' rounds         *)
(*   depth        the events with a round on its longest path, itself too  *)
(*   last         creator -> the event of that creator which it follows    *)
(*   sees         creator -> the witness on whose line and round that lies *)
(*   strong       creator -> the witness of round `base' it strongly sees  *)
(*   refs         the witnesses of the round before whose votes it counts  *)
(*   yes          of a witness: the candidates that it votes for           *)
Roundless ==
  [round |-> 0, base |-> 0, depth |-> 0, last |-> Nobody, sees |-> Nobody, strong |-> Nobody,
   refs |-> {}, yes |-> {}]

Of(t, x) == IF x \in DOMAIN t THEN t[x] ELSE Roundless

(* The oldest self-ancestor of x in x's round.                             *)
WitnessOf(t, x) == IF x \in DOMAIN t THEN t[x].sees[Creator(x)] ELSE None

(* An event from which rounds are counted.                                 *)
Root(x, round) ==
  LET itself == [Nobody EXCEPT ![Creator(x)] = x]
  IN  [Roundless EXCEPT !.round = round, !.depth = 1, !.last = itself, !.sees = itself]

-----------------------------------------------------------------------------
(* An event keeps to what its self-parent follows of creator c, unless its *)
(* other-parent follows a later round, or is further on from one witness.  *)
TakesOther(t, self, other, c) ==
  /\ other.last[c] \notin {None, self.last[c]}
  /\ IF self.sees[c] = other.sees[c] THEN t[other.last[c]].depth > t[self.last[c]].depth
     ELSE self.last[c] = None \/ t[other.last[c]].round > t[self.last[c]].round

EnoughSeers(creators) == IsQuorum(creators)

(* What a parent of the same base strongly sees is inherited. Otherwise    *)
(* the event's own witness of c must be seen, too, by the events that it   *)
(* follows of a quorum. `last' has None for the event's own creator.       *)
StronglySeen(t, self, other, base, creator, last, sees, c) ==
  IF self.base = base /\ self.strong[c] # None THEN self.strong[c]
  ELSE IF other.base = base /\ other.strong[c] # None THEN other.strong[c]
  ELSE IF /\ sees[c] # None
          /\ t[sees[c]].round = base
          /\ EnoughSeers({creator} \cup {m \in Proc : last[m] # None /\ t[last[m]].sees[c] = sees[c]})
       THEN sees[c]
  ELSE None

SomeoneIsAQuorum == \E p \in Proc : IsQuorum({p})

Default_MayAdvance(selfRound, otherRound) == selfRound = otherRound \/ SomeoneIsAQuorum

\* Rule: Whether an event whose parents have these rounds may be in a round above both.
MayAdvance(selfRound, otherRound) == Default_MayAdvance(selfRound, otherRound)

-----------------------------------------------------------------------------
(* The creators of those of `refs' whose vote on c is `vote'.              *)
Voting(t, refs, c, vote) == Creators({r \in refs : (c \in t[r].yes) = vote})

IsCoinRound(distance) == distance % CoinPeriod = 0

Default_CountedVote(yes, no, distance, bit) ==
  IF IsCoinRound(distance) /\ ~IsQuorum(yes) /\ ~IsQuorum(no) THEN bit ELSE StakeOf(yes) >= StakeOf(no)

\* Rule: The vote of a witness two or more rounds up, given who votes yes and no below it.
CountedVote(yes, no, distance, bit) == Default_CountedVote(yes, no, distance, bit)

(* One round up, a witness votes for the candidate on each branch that it  *)
(* follows. Further up, a candidate for which no reference votes gets no.  *)
VotesOf(t, x, round, sees, refs, election) ==
  IF round = election + 1
  THEN LET Below(w) == IF t[w].round = round THEN WitnessOf(t, vertex[w].selfParent) ELSE w
       IN  {c \in {Below(w) : w \in Values(sees) \ {None}} : Of(t, c).round = election}
  ELSE {c \in UNION {t[r].yes : r \in refs} :
          CountedVote(Voting(t, refs, c, TRUE), Voting(t, refs, c, FALSE), round - election, Toss(x))}

Default_EnoughToDecide(voters) == IsQuorum(voters)

\* Rule: Whether equal votes of these processes decide fame.
EnoughToDecide(voters) == Default_EnoughToDecide(voters)

Decides(t, w, c, verdict) ==
  /\ t[w].round >= t[c].round + 2
  /\ ~IsCoinRound(t[w].round - t[c].round)
  /\ EnoughToDecide(Voting(t, t[w].refs, c, verdict))

-----------------------------------------------------------------------------
(* The standing of x, at least one of whose parents has a round. TLCEval   *)
(* changes no value: it has TLC work a function out once.                  *)
Derived(t, x, election) ==
  LET creator == Creator(x)
      self    == Of(t, vertex[x].selfParent)
      other   == Of(t, vertex[x].otherParent)
      base    == Max({self.round, other.round})
      taken   == {c \in Proc \ {creator} : TakesOther(t, self, other, c)}
      last    == TLCEval([c \in Proc |-> IF c \in taken THEN other.last[c]
                                         ELSE IF c = creator THEN None ELSE self.last[c]])
      sees    == TLCEval([c \in Proc |-> IF c \in taken THEN other.sees[c] ELSE self.sees[c]])
      strong  == TLCEval([c \in Proc |-> StronglySeen(t, self, other, base, creator, last, sees, c)])
      rises   == MayAdvance(self.round, other.round) /\ IsQuorum({c \in Proc : strong[c] # None})
      round   == IF rises THEN base + 1 ELSE base
      refs    == IF rises THEN Values(strong) \ {None}
                 ELSE IF self.round = round THEN self.refs ELSE other.refs
      witness == round > self.round
  IN  [round  |-> round,
       base   |-> base,
       depth  |-> Max({self.depth, other.depth}) + 1,
       last   |-> [last EXCEPT ![creator] = x],
       sees   |-> IF witness THEN [sees EXCEPT ![creator] = x] ELSE sees,
       strong |-> strong,
       refs   |-> refs,
       yes    |-> IF witness /\ round > election THEN VotesOf(t, x, round, sees, refs, election)
                  ELSE {}]

(* Until round 2 is decided, rounds are counted from every first event.    *)
(* From then on they are counted from the last judges, and an event that   *)
(* descends from none of them has no round.                                *)
Placed(t, x, election, judges) ==
  IF \E y \in Parents(x) : y \in DOMAIN t THEN Put(t, x, Derived(t, x, election))
  ELSE IF election <= 2 /\ Parents(x) = {} THEN Put(t, x, Root(x, 1))
  ELSE IF x \in judges THEN Put(t, x, Root(x, election - 1))
  ELSE t

(* Places the events S, parents first: the ancestors of any one of them,   *)
(* then that one, then the rest. That, and looking at t first, keep TLC's  *)
(* stack shallow.                                                          *)
RECURSIVE AllPlaced(_, _, _, _)
AllPlaced(t, S, election, judges) ==
  IF S \subseteq DOMAIN t THEN t
  ELSE LET x     == CHOOSE x \in S : TRUE
           below == AllPlaced(t, (S \cap past[x]) \ {x}, election, judges)
       IN  AllPlaced(Placed(below, x, election, judges), S \ past[x], election, judges)

IsWitness(t, x) == WitnessOf(t, x) = x

(* Witness -> its round.                                                   *)
WitnessesIn(t) == [w \in {x \in DOMAIN t : IsWitness(t, x)} |-> t[w].round]
=============================================================================
