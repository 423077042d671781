---------------------------- MODULE AlephBftCheck ---------------------------
(* Turns go round by round, and within a round in the order of creators.   *)
(* For each vote that a vertex can cast on the contested candidate, one    *)
(* set of parents is tried.                                                *)
EXTENDS AlephBft, Progress

CONSTANTS
  HeadCount,    \* how many heads are elected and delivered
  ChoiceRounds  \* after this round, each process makes one vertex on all that it can

IdAt(p, r, k) == r * 1000 + p * 10 + k

Contested == IdAt(1, 0, 0)

(* One that decides, if there is any, and of those the largest.            *)
Best(sets, r) ==
  LET Decides(S) == r >= 3 /\ EnoughToDecide(Voting(S, Contested, CommonVote(r)))
      eager == Else({S \in sets : Decides(S)}, sets)
  IN  CHOOSE S \in eager : \A T \in eager : Cardinality(T) <= Cardinality(S)

(* Vote -> the parents that stand for it.                                  *)
Choices(p, r) ==
  LET fit   == {S \in SUBSET Layer(r - 1) : OnePerCreator(S) /\ HasRequiredParents(p, S)}
      full  == {S \in fit : Cardinality(S) = N}
      rated == {<<Contested \in VotesOf(r, S), S>> : S \in IF r > ChoiceRounds THEN {Best(full, r)} ELSE fit}
  IN  IF r = 0 THEN [vote \in BOOLEAN |-> {}]
      ELSE [vote \in {x[1] : x \in rated} |-> Best({x[2] : x \in {x \in rated : x[1] = vote}}, r)]

VoteOf(p, r) == Contested \in yes[IdAt(p, r, 0)]

(* Correct processes that last voted alike are alike, so those that vote   *)
(* yes come first.                                                         *)
Proposals(p, r) ==
  LET choices == Choices(p, r)
      mustSayNo == /\ r > 0 /\ FALSE \in DOMAIN choices
                   /\ \E q \in Correct : q < p /\ VoteOf(q, r - 1) = VoteOf(p, r - 1) /\ ~VoteOf(q, r)
  IN  {<<"Propose", p, choices[vote]>> : vote \in IF mustSayNo THEN {FALSE} ELSE DOMAIN choices}

(* The next of the forks that p makes in round r, one for each vote.       *)
Forgeries(p, r) ==
  LET choices == Choices(p, r)
      k       == Cardinality(At(Vertices, p, r))
      id      == IdAt(p, r, k)
      strong  == choices[k = 0 /\ TRUE \in DOMAIN choices]
  IN  IF k >= Cardinality(DOMAIN choices) THEN {}
      ELSE {<<"Forge", p, id, [creator |-> p, round |-> r, block |-> {id}, strong |-> strong, weak |-> {}]>>}

(* Full rounds decide within five. The bound ends a run in which they do   *)
(* not.                                                                    *)
IsPlayed(r) == (\A p \in Correct : Len(delivered[p]) < HeadCount) /\ r <= ChoiceRounds + HeadCount + 5

RECURSIVE OpeningsAt(_, _)
OpeningsAt(p, r) ==
  Else(IF p \in faulty THEN Forgeries(p, r) ELSE IF round[p] < r THEN Proposals(p, r) ELSE {},
       IF p < N THEN OpeningsAt(p + 1, r) ELSE IF IsPlayed(r + 1) THEN OpeningsAt(1, r + 1) ELSE {})

Openings ==
  IF Vertices # {} THEN OpeningsAt(Creator(Max(Vertices)), LastRound)
  ELSE Else({<<"Corrupt", p>> : p \in {p \in {1, N} : faulty = {} /\ MayTurn(p)}}, OpeningsAt(1, 0))

Decisions(p) ==
  IF Len(delivered[p]) < Len(heads[p]) THEN {<<"Deliver", p>>}
  ELSE IF Len(heads[p]) >= HeadCount THEN {}
  ELSE {<<"Elect", p, c>> : c \in {c \in Candidates(p) : IsHeadIn(dag[p], c)}}

Advancing(p) == <<"Advance", p, IdAt(p, round[p] + 1, 0)>>

Due == TurnSteps(Openings, Decisions, Advancing)

ASSUME SomeSuspectIsLight == IsLight(1) \/ IsLight(N)

CheckInit == Init

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose") : Propose(p, s[3])
    \/ \E p \in Who(s, "Advance") : Advance(p, s[3])
    \/ \E p \in Who(s, "Receive") : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")     : Add(p, s[3])
    \/ \E p \in Who(s, "Elect")   : Elect(p, s[3])
    \/ \E p \in Who(s, "Deliver") : Deliver(p)
    \/ \E p \in Who(s, "Corrupt") : Corrupt(p)
    \/ \E p \in Who(s, "Forge")   : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")    : Restart(Laggard)

EveryRunDelivers == DeliveredUnless(Due)

HiddenVariables == {"past", "layer", "spare", "yes"}
=============================================================================
