-------------------------- MODULE VvOrderingCheck ---------------------------
(* Virtual voting on one contested candidate of frame 1. Witnesses are     *)
(* made frame by frame. Byzantine process N makes two in each frame; as    *)
(* the contract demands, only one is ever referenced.                      *)
(*                                                                         *)
(* Process 1 gets every witness and decides at once. Process 2 gets every  *)
(* witness and decides at the very end, by any of them. Process 3 never    *)
(* gets the candidate, nor a witness that has it in its history.           *)
EXTENDS VvOrdering, Schedules

CONSTANT FrameCount

ASSUME LastIsLight == IsLight(N)

Slots == N + 1

(* Witnesses are numbered as they are made.                                *)
Made == Cardinality(DOMAIN ballot)

FrameAt(w) == ((w - 1) \div Slots) + 1

CreatorAt(w) == Least({((w - 1) % Slots) + 1, N})

Referable(f) == IF f = 0 THEN {} ELSE {(f - 1) * Slots + p : p \in Proc}

Contested == N

(* In frame 2 a witness votes for what it references, and only the         *)
(* contested candidate is ever left out. Later ones reference any quorum.  *)
Casts ==
  LET w == Made + 1
      f == FrameAt(w)
      before == Referable(f - 1)
      menu == IF f <= 2 THEN {before, before \ {Contested}} ELSE {S \in SUBSET before : IsQuorum(Voters(S))}
  IN  IF f > FrameCount THEN {}
      ELSE {<<"Cast", CreatorAt(w), w, refs, bit>> :
              refs \in menu, bit \in IF f > 1 /\ IsCoinRound(f - 1) THEN BOOLEAN ELSE {FALSE}}

Learns ==
  LET gets == {p \in {1, 2, 3} : /\ Made \notin Known(p)
                                 /\ ballot[Made].refs \subseteq Known(p)
                                 /\ p = 3 => Made # Contested}
  IN  IF Made = 0 \/ gets = {} THEN {} ELSE {<<"Learn", Least(gets), Made>>}

Verdicts(p, c) == {verdict \in BOOLEAN : DecidedIn(Known(p), c, verdict)}

Decisions(p) ==
  LET open == ((1..Slots) \cap Known(p)) \ DOMAIN fame[p]
  IN  IF 1 \in DOMAIN famous[p] \/ ~IsClosedIn(Known(p), 1) THEN {}
      ELSE IF open = {} THEN {<<"DecideFrame", p, 1>>}
      ELSE First("DecideFame", p, {c \in open : Verdicts(p, c) # {}})

Due ==
  IF faulty = {} THEN {<<"Corrupt", N>>}
  ELSE Else(Learns, Else(Decisions(1), Else(Decisions(3), Else(Casts, Else(Decisions(2), Finished)))))

Cast(p, w, refs, bit) ==
  CastVotes(w, p, FrameAt(w), refs, IF FrameAt(w) = 2 THEN refs ELSE {}, bit) /\ UNCHANGED faulty

Learn(p, w)       == LearnWitness(p, w) /\ UNCHANGED faulty
DecideFame(p, w)  == SettleFame(p, w) /\ UNCHANGED faulty
DecideFrame(p, f) == SettleFrame(p, f) /\ UNCHANGED faulty
Corrupt(p)        == TurnByzantine(p) /\ UNCHANGED orderVars
Rest(p)           == UNCHANGED <<faulty, orderVars>>

CheckInit == FaultsInit /\ OrderInit

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Cast")        : Cast(p, s[3], s[4], s[5])
    \/ \E p \in Who(s, "Learn")       : Learn(p, s[3])
    \/ \E p \in Who(s, "DecideFame")  : DecideFame(p, s[3])
    \/ \E p \in Who(s, "DecideFrame") : DecideFrame(p, s[3])
    \/ \E p \in Who(s, "Corrupt")     : Corrupt(p)
    \/ \E p \in Who(s, "Rest")        : Rest(p)

(* All that the rest of a run depends on. Of older frames only the         *)
(* verdicts that they allow remain. Which of a frame's witnesses vote yes  *)
(* is told only by how many do, unless stakes tell them apart.             *)
Essence ==
  LET f == FrameAt(Made + 1)
      Count(S) == IF AllStakesAreOne THEN Cardinality(S) ELSE Voters(S)
      Tally(S) == <<Count({w \in S : Contested \in ballot[w].yes}),
                    Count(IF 1 \in DOMAIN famous[3] THEN {} ELSE S \cap Known(3))>>
      newest == IF Made < Contested \/ Learns = {} THEN <<>>
                ELSE <<{v \in BOOLEAN : Decides(Made, Contested, v)}, ballot[Made].refs \subseteq Known(3)>>
  IN  <<faulty, Made, fame, famous, Learns, newest,
        Tally(Referable(f - 1)), Tally(Referable(f) \cap DOMAIN ballot),
        [p \in {1, 2, 3} |-> <<IsClosedIn(Known(p), 1), IF Made < Contested THEN {} ELSE Verdicts(p, Contested)>>]>>
=============================================================================
