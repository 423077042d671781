------------------------------ MODULE WaveProofs ------------------------------
(* The arithmetic of waves, for any wave length. It is not linear, so it   *)
(* is kept out of every other proof.                                       *)
EXTENDS Waves, TLAPS

LEMMA RoundsOfWave ==
  ASSUME NEW w \in Int
  PROVE  FirstRound(w) = (w - 1) * WaveLength + 1 /\ LastRound(w) = w * WaveLength
BY WavesHaveTwoRounds DEF FirstRound, LastRound, RoundOfLeader, Default_RoundOfLeader

(* With the default rule, the guess is always right.                       *)
LEMMA WaveIsQuotient ==
  ASSUME NEW r \in Nat
  PROVE  WaveOfRound(r) = (r + WaveLength - 1) \div WaveLength
<1>1. PICK q \in Int : /\ q = (r + WaveLength - 1) \div WaveLength
                       /\ q * WaveLength <= r + WaveLength - 1
                       /\ r + WaveLength - 1 < q * WaveLength + WaveLength
  BY WavesHaveTwoRounds
<1>2. RoundOfLeader(1) = 1 /\ RoundOfLeader(q) <= r /\ r < RoundOfLeader(q + 1)
  <2>1. q * WaveLength <= r + WaveLength - 1 /\ r + WaveLength - 1 < q * WaveLength + WaveLength
    BY <1>1
  <2> QED BY <2>1, WavesHaveTwoRounds DEF RoundOfLeader, Default_RoundOfLeader
<1>3. r < 1 => q = 0
  <2>1. (WaveLength - 1) \div WaveLength = 0 BY WavesHaveTwoRounds
  <2>2. r < 1 => r + WaveLength - 1 = WaveLength - 1 BY WavesHaveTwoRounds
  <2> QED BY <1>1, <2>1, <2>2, Zenon
<1> QED BY <1>1, <1>2, <1>3, Zenon DEF WaveOfRound

LEMMA GenesisDoesNotLead == ASSUME NEW v, Round(v) = 0 PROVE ~IsLeader(v)
<1>1. WaveOfRound(0) = 0 BY WavesHaveTwoRounds DEF WaveOfRound, RoundOfLeader, Default_RoundOfLeader
<1> QED BY <1>1 DEF IsLeader, WaveOf

LEMMA WaveRounds ==
  ASSUME NEW w \in Nat \ {0}
  PROVE  FirstRound(w) \in Nat \ {0} /\ LastRound(w) \in Nat /\ FirstRound(w) < LastRound(w)
BY WavesHaveTwoRounds DEF FirstRound, LastRound, RoundOfLeader, Default_RoundOfLeader

LEMMA WavesInOrder ==
  ASSUME NEW u \in Nat, NEW w \in Nat, u < w
  PROVE  LastRound(u) < FirstRound(w)
<1>1. PICK gap \in Nat : w - 1 = u + gap
  <2>1. w - 1 - u \in Nat /\ w - 1 = u + (w - 1 - u) OBVIOUS
  <2> QED BY <2>1, Zenon
<1>2. gap * WaveLength \in Nat BY WavesHaveTwoRounds
<1>3. u * WaveLength < (u + gap) * WaveLength + 1 BY <1>2, WavesHaveTwoRounds
<1>4. LastRound(u) = u * WaveLength /\ FirstRound(w) = (w - 1) * WaveLength + 1 BY RoundsOfWave
<1> QED BY <1>1, <1>3, <1>4, Zenon

LEMMA LeaderWave ==
  ASSUME NEW v, Round(v) \in Nat, IsLeader(v)
  PROVE  WaveOf(v) \in Nat \ {0} /\ Round(v) = FirstRound(WaveOf(v)) /\ Creator(v) = Leader(WaveOf(v))
<1>1. WaveOf(v) \in Int BY WavesHaveTwoRounds, WaveIsQuotient DEF WaveOf
<1> QED BY <1>1 DEF IsLeader

LEMMA LeadersAreLeaders ==
  ASSUME NEW S, NEW w \in Nat \ {0}, NEW v \in LeadersOf(S, w)
  PROVE  v \in S /\ IsLeader(v) /\ WaveOf(v) = w
<1>1. v \in S /\ Round(v) = FirstRound(w) /\ Creator(v) = Leader(w) BY DEF LeadersOf, At
<1>2. Round(v) + WaveLength - 1 = w * WaveLength BY <1>1, WavesHaveTwoRounds, RoundsOfWave
<1>3. (w * WaveLength) \div WaveLength = w BY WavesHaveTwoRounds
<1>4. WaveOf(v) = w BY <1>1, <1>2, <1>3, WaveRounds, WaveIsQuotient, Zenon DEF WaveOf
<1> QED BY <1>1, <1>4, WaveRounds DEF IsLeader

LEMMA EarlierLeader ==
  ASSUME NEW u, Round(u) \in Nat, IsLeader(u), NEW v, Round(v) \in Nat, IsLeader(v), Round(u) < Round(v)
  PROVE  WaveOf(u) < WaveOf(v)
<1>1. PICK a \in Nat \ {0} : a = WaveOf(u) /\ Round(u) = FirstRound(a) BY LeaderWave
<1>2. PICK b \in Nat \ {0} : b = WaveOf(v) /\ Round(v) = FirstRound(b) BY LeaderWave
<1>3. b < a => LastRound(b) < FirstRound(a) BY WavesInOrder
<1> QED BY <1>1, <1>2, <1>3, WaveRounds
=============================================================================
