------------------------------- MODULE Waves -------------------------------
(* Rounds cut into waves, each with a leader that the coin names. This is  *)
(* how a structured DAG is shown to GPC ordering.                          *)
EXTENDS Rounds, Coin

CONSTANT WaveLength

ASSUME WavesHaveTwoRounds == WaveLength \in Nat /\ WaveLength >= 2

Default_RoundOfLeader(w) == (w - 1) * WaveLength + 1

\* Rule: The round of wave w's leader, with which the wave begins. It rises with w.
RoundOfLeader(w) == Default_RoundOfLeader(w)

FirstRound(w) == RoundOfLeader(w)

LastRound(w) == RoundOfLeader(w) + WaveLength - 1

(* The last wave to begin by round r. What comes before the first is in    *)
(* wave 0, which has no leader. The guess spares TLC the search.           *)
WaveOfRound(r) ==
  LET guess == (r + WaveLength - 1) \div WaveLength
  IN  IF r < RoundOfLeader(1) THEN 0
      ELSE IF RoundOfLeader(guess) <= r /\ r < RoundOfLeader(guess + 1) THEN guess
      ELSE Max({w \in 1..r : RoundOfLeader(w) <= r})

WaveOf(v) == WaveOfRound(Round(v))

Default_Leader(w) == Toss(w)

\* Rule: The process that leads wave w.
Leader(w) == Default_Leader(w)

IsLeader(v) ==
  LET w == WaveOf(v) IN w >= 1 /\ Round(v) = FirstRound(w) /\ Creator(v) = Leader(w)

(* The vertices of S at the position of wave w's leader.                   *)
LeadersOf(S, w) == At(S, Leader(w), FirstRound(w))
=============================================================================
