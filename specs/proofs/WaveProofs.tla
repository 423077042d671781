------------------------------ MODULE WaveProofs ------------------------------
(* The arithmetic of waves, for any wave length. It is not linear, so it   *)
(* is kept out of every other proof.                                       *)
EXTENDS Waves, TLAPS

LEMMA WaveRounds ==
  ASSUME NEW w \in Nat \ {0}
  PROVE  FirstRound(w) \in Nat \ {0} /\ LastRound(w) \in Nat /\ FirstRound(w) < LastRound(w)
BY WavesHaveTwoRounds DEF FirstRound, LastRound

LEMMA WavesInOrder ==
  ASSUME NEW u \in Nat, NEW w \in Nat, u < w
  PROVE  LastRound(u) < FirstRound(w)
BY WavesHaveTwoRounds DEF FirstRound, LastRound

LEMMA LeaderWave ==
  ASSUME NEW v, Round(v) \in Nat, IsLeader(v)
  PROVE  WaveOf(v) \in Nat \ {0} /\ Round(v) = FirstRound(WaveOf(v)) /\ Creator(v) = Leader(WaveOf(v))
<1>1. WaveOf(v) \in Nat BY WavesHaveTwoRounds DEF WaveOf
<1>2. FirstRound(0) < 1 BY WavesHaveTwoRounds DEF FirstRound
<1> QED BY <1>1, <1>2 DEF IsLeader

LEMMA LeadersAreLeaders ==
  ASSUME NEW S, NEW w \in Nat \ {0}, NEW v \in LeadersOf(S, w)
  PROVE  v \in S /\ IsLeader(v) /\ WaveOf(v) = w
<1>1. v \in S /\ Round(v) = FirstRound(w) /\ Creator(v) = Leader(w) BY DEF LeadersOf, At
<1>2. Round(v) + WaveLength - 1 = w * WaveLength BY <1>1, WavesHaveTwoRounds DEF FirstRound
<1>3. (w * WaveLength) \div WaveLength = w BY WavesHaveTwoRounds
<1>4. WaveOf(v) = w BY <1>2, <1>3 DEF WaveOf
<1> QED BY <1>1, <1>4, WaveRounds DEF IsLeader

LEMMA EarlierLeader ==
  ASSUME NEW u, Round(u) \in Nat, IsLeader(u), NEW v, Round(v) \in Nat, IsLeader(v), Round(u) < Round(v)
  PROVE  WaveOf(u) < WaveOf(v)
<1>1. PICK a \in Nat \ {0} : a = WaveOf(u) /\ Round(u) = FirstRound(a) BY LeaderWave
<1>2. PICK b \in Nat \ {0} : b = WaveOf(v) /\ Round(v) = FirstRound(b) BY LeaderWave
<1>3. b < a => LastRound(b) < FirstRound(a) BY WavesInOrder
<1> QED BY <1>1, <1>2, <1>3, WaveRounds
=============================================================================
