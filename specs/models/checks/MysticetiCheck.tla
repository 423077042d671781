--------------------------- MODULE MysticetiCheck ---------------------------
(* Process 1 is Byzantine, and slot 1 is contested. Processes take turns,  *)
(* round by round. A correct one proposes a plan, which is the vertices to *)
(* build on, gets their history, settles, and makes its vertex. Of all     *)
(* plans with one outcome, one is tried.                                   *)
EXTENDS Mysticeti, Schedules

Plans == SUBSET Id

LastRound == 6

(* Ids rise along edges.                                                   *)
IdAt(p, r, k) == r * 1000 + p * 10 + k

Rivals == At(Vertices, Leader(1), 1)

(* What matters about the parents S in round r: their rival, then the      *)
(* rival that they certify, then that of which they show a certificate to  *)
(* the anchor.                                                             *)
Outcome(p, r, S) ==
  CASE r = 2 -> Max({0} \cup (S \cap Rivals))
    [] r = 3 -> Max({0} \cup {u \in Rivals : EnoughToCertify({v \in S : u \in Parents(v)})})
    [] r = 4 /\ p = Leader(4) -> Max({0} \cup Certified(S, 1))
    [] OTHER -> 0

(* Outcome -> the parents that stand for it, which hold a Byzantine vertex *)
(* only if they must.                                                      *)
Choices(p, r) ==
  LET fit == {S \in SUBSET InRound(Vertices, r - 1) :
                /\ p \in Correct => newest[p] \in S
                /\ Cardinality(Creators(S)) = Cardinality(S)
                /\ EnoughParents(S)}
      Best(sets) == CHOOSE S \in Else({S \in sets : 1 \notin Creators(S)}, sets) : TRUE
  IN  [o \in {Outcome(p, r, S) : S \in fit} |-> Best({S \in fit : Outcome(p, r, S) = o})]

(* In round 2 the correct processes take their rivals in falling order,    *)
(* not in every order.                                                     *)
Proposals(p, r) ==
  LET choices == Choices(p, r)
      limit   == IF r = 2 /\ p > 2 /\ Leader(1) = 1 THEN Outcome(p - 1, r, Parents(newest[p - 1]))
                 ELSE Max(DOMAIN choices)
  IN  {<<"Propose", p, choices[o]>> : o \in {o \in DOMAIN choices : o <= limit}}

(* Up to round 3 process 1 makes a vertex for every outcome, and two if it *)
(* leads. Then it is silent.                                               *)
Forgeries(r) ==
  LET made    == At(Vertices, 1, r)
      choices == Choices(1, r)
      done    == IF r = 1 /\ Leader(1) = 1 /\ Cardinality(made) = 1 THEN {}
                 ELSE {Outcome(1, r, vertex[v].block) : v \in made}
      id      == IdAt(1, r, Cardinality(made))
      S       == choices[Least(DOMAIN choices \ done)]
      own     == At(S, 1, r - 1)
  IN  IF r > 3 \/ DOMAIN choices \subseteq done THEN {}
      ELSE {<<"Forge", 1, id, [creator |-> 1, round |-> r, block |-> S, time |-> id % 7,
                               parents |-> <<Max(own \cup {1})>> \o ByCreator(S \ own)]>>}

Openings ==
  LET r == round[N] + 1
      p == Least({p \in Correct : round[p] < r})
  IN  IF faulty = {} THEN {<<"Corrupt", 1>>}
      ELSE IF r > LastRound THEN {}
      ELSE Else(IF p = 2 THEN Forgeries(r) ELSE {}, Proposals(p, r))

(* Vertices arrive newest first, and wait in the buffer.                   *)
Fetch(p, wanted) ==
  LET missing == Above(wanted \ Received(p), floor[p])
  IN  IF missing = {} THEN First("Add", p, buffer[p]) ELSE {<<"Receive", p, Max(missing)>>}

Decisions(p) ==
  IF FloorAfter(delivered[p]) > floor[p] THEN {<<"Collect", p>>}
  ELSE IF CommitAfter(p, output[p]) # {} THEN {<<"Deliver", p>>}
  ELSE First("DecideSlot", p, {s \in OpenSlots(p) : DirectVerdicts(dag[p], s) # {} \/ AnchorOf(p, s) # {}})

(* Process 2 decides at every turn, and never hears of a Byzantine vertex  *)
(* that nobody has linked. The others decide at the end: 4 on what it has, *)
(* and 3 on everything.                                                    *)
Due ==
  LET planning == {p \in Correct : queue[p] # <<>>}
      p        == Least(planning)
  IN  IF planning # {}
      THEN Else(Fetch(p, History(Head(queue[p]))),
                Else(IF p = 2 THEN Decisions(p) ELSE {}, {<<"Advance", p, IdAt(p, round[p] + 1, 0)>>}))
      ELSE Else(Openings,
             Else(Fetch(2, History({newest[q] : q \in Correct})),
               Else(Else(Decisions(2), Decisions(4)),
                 Else(Fetch(3, Vertices), Else(Decisions(3), Finished)))))

CheckInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in {<<1, 2, 3, 4>>, <<3, 2, 3, 4>>}

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose")    : Propose(p, s[3])
    \/ \E p \in Who(s, "Advance")    : Advance(p, s[3], s[3] % 7)
    \/ \E p \in Who(s, "Receive")    : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")        : Add(p, s[3])
    \/ \E p \in Who(s, "DecideSlot") : DecideSlot(p, s[3])
    \/ \E p \in Who(s, "Deliver")    : Deliver(p)
    \/ \E p \in Who(s, "Collect")    : Collect(p)
    \/ \E p \in Who(s, "Corrupt")    : Corrupt(p)
    \/ \E p \in Who(s, "Forge")      : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")       : Restart(N)

(* With no deadlock, every run finishes.                                   *)
EveryRunDelivers ==
  (round[N] = LastRound /\ buffer[3] = {} /\ newest[N] \in dag[3] /\ Finished \subseteq Due)
    => \A p \in {2, 3} : 1 \in Decided(p) /\ (delivered[p] # <<>> \/ 2 \notin Decided(p))

HiddenVariables == {"past", "certifies"}
=============================================================================
