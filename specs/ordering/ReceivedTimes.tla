--------------------------- MODULE ReceivedTimes ---------------------------
(* The order of the events that a round's judges bring, and their times.   *)
(* Stake plays no part in either.                                          *)
EXTENDS AgeingGossip

(* The time of the oldest event on y's line that has x as an ancestor      *)
(* other than itself. If x is the judge y, its own time.                   *)
RECURSIVE ReceivedBy(_, _)
ReceivedBy(y, x) ==
  LET self == vertex[y].selfParent
  IN  IF self \notin {None, x} /\ x \in past[self] THEN ReceivedBy(self, x) ELSE Time(y)

RECURSIVE Listed(_)
Listed(S) == IF S = {} THEN <<>> ELSE LET x == CHOOSE x \in S : TRUE IN Append(Listed(S \ {x}), x)

(* One time for each judge: the median, which of an even number is the     *)
(* later of the middle two, then the one before it, the one after it, and  *)
(* so on outwards.                                                         *)
FromTheMiddle(judges, TimeBy(_)) ==
  LET panel  == Listed(judges)
      times  == SortSeq([i \in DOMAIN panel |-> TimeBy(panel[i])], LAMBDA a, b : a < b)
      middle == Len(panel) \div 2 + 1
  IN  [i \in DOMAIN panel |-> times[IF i % 2 = 0 THEN middle - i \div 2 ELSE middle + i \div 2]]

TimesOf(judges, x) == FromTheMiddle(judges, LAMBDA j : ReceivedBy(j, x))

(* The number of events on x's longest path within the batch S.            *)
Generation(S, x) ==
  LET Down(level) == S \cap UNION {Parents(y) : y \in level}
      RECURSIVE Levels(_)
      Levels(level) == IF level = {} THEN 0 ELSE 1 + Levels(Down(level))
  IN  Levels({x})

Bit(n, i) == (n \div 2^i) % 2

(* x xor w < y xor w, where w is the xor of the judges' ids.               *)
WhitenedBefore(judges, x, y) ==
  LET i == Max({i \in 0..30 : Bit(x, i) # Bit(y, i)})
  IN  Bit(x, i) = Cardinality({j \in judges : Bit(j, i) = 1}) % 2

Default_TieGoesTo(judges, S, x, y) ==
  IF Generation(S, x) # Generation(S, y) THEN Generation(S, x) < Generation(S, y)
  ELSE WhitenedBefore(judges, x, y)

\* Rule: Whether x comes before y in the batch S, when all their received times are equal.
TieGoesTo(judges, S, x, y) == Default_TieGoesTo(judges, S, x, y)

InOrder(judges, S) ==
  LET times == TLCEval([x \in S |-> TLCEval(TimesOf(judges, x))])
      Precedes(x, y) ==
        IF times[x] = times[y] THEN x # y /\ TieGoesTo(judges, S, x, y)
        ELSE \E i \in DOMAIN times[x] :
               times[x][i] < times[y][i] /\ \A k \in 1..(i - 1) : times[x][k] = times[y][k]
      RECURSIVE Sorted(_)
      Sorted(T) ==
        IF T = {} THEN <<>>
        ELSE LET x       == CHOOSE x \in T : TRUE
                 earlier == TLCEval({y \in T : Precedes(y, x)})
             IN  Append(Sorted(earlier), x) \o Sorted(TLCEval((T \ earlier) \ {x}))
  IN  Sorted(S)

(* The stamp of the last of `events'. Each is stamped with its median,     *)
(* or with one more than the stamp before it if that is later.             *)
ClockAfter(clock, judges, events) ==
  Max({clock + Len(events)} \cup
      {TimesOf(judges, events[i])[1] + (Len(events) - i) : i \in DOMAIN events})
=============================================================================
