---------------------------- MODULE SplitSchedule ---------------------------
(* Chance seldom keeps an election open, so up to one run in three begins  *)
(* on a schedule that does. Process 1 makes the first candidate of round 1 *)
(* or 2. In each of the next rounds one process votes against all others,  *)
(* who are a quorum against the next common vote. Whoever is to follow     *)
(* them does not get the dissenter's vertex in time, and the rest wait for *)
(* it. This only holds steps back.                                         *)
EXTENDS HeadElection, ChainedMenus

SplitSeed ==
  IF Position(1, 0) = {} \/ Position(2, 0) = {} THEN 0 ELSE Digest(Max(Position(1, 0)), Max(Position(2, 0)))

SplitRound == 1 + Dice(SplitSeed, 5, 2)

(* For how many rounds the votes stay split.                               *)
SplitLength ==
  IF /\ faulty = {} /\ SplitSeed # 0 /\ Dice(SplitSeed, 6, 3) = 0
     /\ IsQuorum(Proc \ {1}) /\ IsQuorum(Proc \ {2})
  THEN 2 + Dice(SplitSeed, 7, 7) ELSE 0

Dissenter(distance) == IF distance = 0 \/ CommonVote(distance + 1) THEN 1 ELSE 2

(* As p goes on from round r, it must not hear the dissenter there.        *)
IsKeptDeaf(p, r) ==
  LET last == Dissenter(r - SplitRound)
      next == Dissenter(r - SplitRound + 1)
  IN  IF last = next THEN p # next ELSE p = next

IsSplitting(r) == r - SplitRound \in 0..(SplitLength - 1)

Dissent(r) == Position(Dissenter(r - SplitRound), r)

Withheld(p) ==
  UNION {Dissent(r) : r \in {r \in round[p]..(SplitRound + SplitLength) : IsSplitting(r) /\ IsKeptDeaf(p, r)}}

AwaitsDissent(p) ==
  IsSplitting(round[p]) /\ ~IsKeptDeaf(p, round[p]) /\ Dissent(round[p]) \cap dag[p] = {}

MayBeCorrupted == IF SplitLength > 0 /\ TopRound < SplitRound + SplitLength THEN {} ELSE Correct

(* Now and then an id differs in one bit from that of a rival.             *)
NextIds(p) ==
  IF round[p] < 0 THEN FirstIds[p]
  ELSE LET hash   == NextHash(p)
           rivals == Layer(round[p] + 1)
       IN  {Unused(IF p = 1 /\ SplitLength > 0 /\ round[p] + 1 = SplitRound THEN hash \div 65536
                   ELSE IF hash % 8 = 0 /\ rivals # {} THEN ToggleBit(Max(rivals), Dice(hash, 8, 31))
                   ELSE hash)}
=============================================================================
