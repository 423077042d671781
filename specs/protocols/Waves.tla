------------------------------- MODULE Waves -------------------------------
(* Rounds cut into waves, each with a leader that the coin names. This is  *)
(* how a structured DAG is shown to GPC ordering.                          *)
EXTENDS Rounds, Coin

CONSTANT WaveLength

ASSUME WavesHaveTwoRounds == WaveLength \in Nat /\ WaveLength >= 2

FirstRound(w) == (w - 1) * WaveLength + 1

LastRound(w) == w * WaveLength

(* Genesis is in wave 0, which has no leader.                              *)
WaveOf(v) == (Round(v) + WaveLength - 1) \div WaveLength

Leader(w) == Toss(w)

IsLeader(v) == Round(v) >= 1 /\ Round(v) = FirstRound(WaveOf(v)) /\ Creator(v) = Leader(WaveOf(v))

(* The vertices of S at the position of wave w's leader.                   *)
LeadersOf(S, w) == At(S, Leader(w), FirstRound(w))
=============================================================================
