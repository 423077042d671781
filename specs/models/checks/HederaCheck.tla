---------------------------- MODULE HederaCheck -----------------------------
(* The correct processes gossip in a ring, and a Byzantine one breaks in.  *)
(* Events are numbered as they are made, and each has the newest as its    *)
(* other-parent. A process gets that event's history, newest first, only   *)
(* when its turn comes. After the last turn everyone gets everything.      *)
EXTENDS Hedera, Schedules

CONSTANTS
  RoundCount,  \* how many rounds are decided
  Forgeries,   \* the most events that Byzantine processes make
  Window       \* they make them while correct ones have made at most this many

Newest == Cardinality(Vertices)

Forged == {x \in Vertices : Creator(x) \in faulty}

NextInRing ==
  LET last == Max({latest[p] : p \in Correct})
  IN  Least(Else(IF last = None THEN {} ELSE {p \in Correct : p > Creator(last)}, Correct))

(* Every process counts its own events, so clocks differ and often tie.    *)
TimeAfter(self) == IF self = None THEN 1 ELSE Time(self) + 1

(* On any of its own events or on none, so a second one may fork.          *)
BreakIns ==
  IF \/ Newest - Cardinality(Forged) \notin Cardinality(Correct)..Window
     \/ Cardinality(Forged) >= Forgeries
     \/ Newest \in Forged \cup Received(NextInRing)
  THEN {}
  ELSE {<<"Forge", p, Newest + 1,
          IF self = None THEN Event(p, 1, NoBlock, None, None, 1)
          ELSE Event(p, TimeAfter(self), NoBlock, self, Newest, Birth(Newest))>> :
        p \in faulty, self \in Forged \cup {None}}

Additions(p) ==
  First("Add", p, {x \in buffer[p] : /\ Birth(x) \in floor[p]..Pending(p)
                                     /\ \A y \in Parents(x) \ dag[p] : IsAncient(p, y)})

Decisions(p) ==
  IF floor[p] < LastBatch(p).floor THEN {<<"Expire", p>>}
  ELSE IF IsElected(p) THEN {<<"Deliver", p>>}
  ELSE First("DecideFame", p,
             {c \in Candidates(p) \ DOMAIN fame[p] :
                \E w \in Voters(p), verdict \in BOOLEAN : Decides(standing[p], w, c, verdict)})

(* The last correct process adds all that it can before it decides. The    *)
(* others decide as soon as they can.                                      *)
Settling(p) ==
  IF p = Max(Correct) THEN Else(Additions(p), Decisions(p)) ELSE Else(Decisions(p), Additions(p))

Fetch(p, wanted) ==
  LET missing == {x \in wanted \ Received(p) : ~IsAncient(p, x)}
  IN  IF missing = {} THEN {} ELSE {<<"Receive", p, Max(missing)>>}

Turn(p) ==
  LET other == IF latest[p] = None THEN None ELSE Newest
  IN  Else(IF other = None THEN {} ELSE Fetch(p, past[other]),
           {<<"Create", p, Newest + 1, other, TimeAfter(latest[p])>>})

OfFirst(Steps(_)) ==
  LET busy == {p \in Correct : Steps(p) # {}} IN IF busy = {} THEN {} ELSE Steps(Least(busy))

(* The bound ends a run in which the ring decides nothing.                 *)
IsOver ==
  \/ \E p \in Correct : Len(delivered[p]) >= RoundCount
  \/ Newest > Window + 2 * N * (RoundCount + CoinPeriod)

Due ==
  IF StakeOf(faulty \cup {Max(Correct)}) <= FaultLimit THEN {<<"Corrupt", Max(Correct)>>}
  ELSE Else(OfFirst(Settling),
            IF IsOver THEN Else(OfFirst(LAMBDA p : Fetch(p, Vertices)), Finished)
            ELSE Turn(NextInRing) \cup BreakIns)

CheckInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin = <<TRUE, FALSE>>

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Create")     : Create(p, s[3], s[4], s[5])
    \/ \E p \in Who(s, "Receive")    : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")        : Add(p, s[3])
    \/ \E p \in Who(s, "DecideFame") : DecideFame(p, s[3])
    \/ \E p \in Who(s, "Deliver")    : Deliver(p)
    \/ \E p \in Who(s, "Expire")     : Expire(p)
    \/ \E p \in Who(s, "Corrupt")    : Corrupt(p)
    \/ \E p \in Who(s, "Forge")      : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")       : Restart(Least(Correct))

(* No run finishes before every correct process has delivered an event.    *)
(* With no deadlock, every run finishes.                                   *)
EveryRunDelivers == (\A p \in Correct : Brought(delivered[p]) # {}) \/ ~IsOver \/ Due # Finished

NoBlocks == {}

HiddenVariables == {"past", "born", "standing"}
=============================================================================
