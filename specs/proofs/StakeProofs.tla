----------------------------- MODULE StakeProofs -----------------------------
(* StakeOf adds up the stakes of a set, whether it counts or sums. No      *)
(* other proof opens it, and none opens Stake.                             *)
EXTENDS Quorums, LibraryFacts

Share(S, k) == IF k \in S /\ k \in DOMAIN Stake THEN Stake[k] ELSE 0

LEMMA ShareType == \A S, k : Share(S, k) \in Nat
BY StakesArePositive DEF Share

LEMMA UpToN ==
  ASSUME NEW good, 0 \in good, \A k \in 1..N : k - 1 \in good => k \in good
  PROVE  \A k \in 0..N : k \in good
<1> DEFINE bad == {k \in 0..N : k \notin good}
<1> SUFFICES ASSUME bad # {} PROVE FALSE OBVIOUS
<1>1. bad \in SUBSET Nat BY Resilience
<1>2. PICK m \in bad : \A k \in bad : m <= k BY <1>1, LeastNat, Zenon
<1>3. m \in 1..N /\ m - 1 \in 0..N BY Resilience
<1>4. m - 1 \notin bad BY <1>2, <1>3
<1> QED BY <1>3, <1>4

SumsUp(f, S, n) == f[0] = 0 /\ \A k \in 1..n : f[k] = f[k - 1] + Share(S, k)

LEMMA SumsExist == ASSUME NEW S PROVE \E f \in [0..N -> Nat] : SumsUp(f, S, N)
<1> DEFINE good == {n \in 0..N : \E f \in [0..N -> Nat] : SumsUp(f, S, n)}
<1>1. 0 \in good
  <2> DEFINE zero == [k \in 0..N |-> 0]
  <2>1. zero \in [0..N -> Nat] /\ SumsUp(zero, S, 0) /\ 0 \in 0..N BY Resilience DEF SumsUp
  <2> QED BY <2>1, Zenon
<1>2. ASSUME NEW n \in 1..N, n - 1 \in good PROVE n \in good
  <2>1. PICK f \in [0..N -> Nat] : SumsUp(f, S, n - 1) BY <1>2, Zenon
  <2> DEFINE g == [k \in 0..N |-> IF k = n THEN f[n - 1] + Share(S, n) ELSE f[k]]
  <2>2. g \in [0..N -> Nat] /\ n \in 0..N BY ShareType, Resilience
  <2>3. SumsUp(g, S, n) BY <2>1, Resilience DEF SumsUp
  <2> HIDE DEF g
  <2> QED BY <2>2, <2>3, Zenon
<1>3. N \in good
  <2> HIDE DEF good
  <2>1. \A k \in 0..N : k \in good BY <1>1, <1>2, UpToN, Zenon
  <2> QED BY <2>1, Resilience
<1> QED BY <1>3, Zenon

LEMMA RunningStakeSumsUp ==
  ASSUME NEW S
  PROVE  SumsUp(RunningStake(S), S, N) /\ \A k \in 0..N : RunningStake(S)[k] \in Nat
<1> DEFINE Step(f) == [k \in 0..N |-> IF k = 0 THEN 0 ELSE f[k - 1] + Share(S, k)]
<1>1. PICK f \in [0..N -> Nat] : SumsUp(f, S, N) BY SumsExist, Zenon
<1>2. f = Step(f) BY <1>1, Resilience DEF SumsUp
<1>3. RunningStake(S) = CHOOSE g : g = Step(g) BY Zenon DEF RunningStake, Share
<1>4. RunningStake(S) = Step(RunningStake(S))
  <2> HIDE DEF Step
  <2> QED BY <1>2, <1>3, Zenon
<1>5. SumsUp(RunningStake(S), S, N)
  <2>1. \A k \in 0..N : RunningStake(S)[k] = Step(RunningStake(S))[k]
    <3> HIDE DEF Step
    <3> QED BY <1>4, Zenon
  <2> QED BY <2>1, Resilience DEF SumsUp
<1> HIDE DEF Step
<1> DEFINE good == {k \in 0..N : RunningStake(S)[k] \in Nat}
<1>6. 0 \in good /\ \A k \in 1..N : k - 1 \in good => k \in good
  BY <1>5, ShareType, Resilience DEF SumsUp
<1>7. \A k \in 0..N : k \in good
  <2> HIDE DEF good
  <2> QED BY <1>6, UpToN, Zenon
<1> QED BY <1>5, <1>7

LEMMA ProcIsFinite == \A S \in SUBSET Proc : IsFiniteSet(S) /\ Cardinality(S) \in Nat
<1>1. IsFiniteSet(Proc) BY Resilience, RangeCount DEF Proc
<1> QED BY <1>1, SubsetCount, Zenon

-----------------------------------------------------------------------------
THEOREM StakeType == ASSUME NEW S \in SUBSET Proc PROVE StakeOf(S) \in Nat
<1>1. N \in 0..N BY Resilience
<1> QED BY <1>1, ProcIsFinite, RunningStakeSumsUp, Zenon DEF StakeOf

THEOREM StakeOfUnion ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc
  PROVE  StakeOf(S \cup T) + StakeOf(S \cap T) = StakeOf(S) + StakeOf(T)
<1>1. Cardinality(S \cup T) + Cardinality(S \cap T) = Cardinality(S) + Cardinality(T)
  <2>1. Cardinality(S \cup T) = Cardinality(S) + Cardinality(T) - Cardinality(S \cap T)
    BY ProcIsFinite, UnionCount, Zenon
  <2>2. Cardinality(S) \in Nat /\ Cardinality(T) \in Nat /\ Cardinality(S \cap T) \in Nat
    BY ProcIsFinite, Zenon
  <2> QED BY <2>1, <2>2
<1> DEFINE u == RunningStake(S \cup T)
           i == RunningStake(S \cap T)
           s == RunningStake(S)
           t == RunningStake(T)
           good == {k \in 0..N : u[k] + i[k] = s[k] + t[k]}
<1>2. /\ SumsUp(u, S \cup T, N) /\ SumsUp(i, S \cap T, N) /\ SumsUp(s, S, N) /\ SumsUp(t, T, N)
      /\ \A k \in 0..N : u[k] \in Nat /\ i[k] \in Nat /\ s[k] \in Nat /\ t[k] \in Nat
  BY RunningStakeSumsUp, Zenon
<1>3. u[N] + i[N] = s[N] + t[N]
  <2> HIDE DEF u, i, s, t
  <2>1. 0 \in good BY <1>2, Resilience DEF SumsUp
  <2>2. ASSUME NEW k \in 1..N, k - 1 \in good PROVE k \in good
    <3>1. Share(S \cup T, k) + Share(S \cap T, k) = Share(S, k) + Share(T, k)
      BY StakesArePositive DEF Share
    <3>2. /\ u[k] = u[k - 1] + Share(S \cup T, k) /\ i[k] = i[k - 1] + Share(S \cap T, k)
          /\ s[k] = s[k - 1] + Share(S, k) /\ t[k] = t[k - 1] + Share(T, k)
      BY <1>2, Zenon DEF SumsUp
    <3>3. k \in 0..N /\ k - 1 \in 0..N BY Resilience
    <3>4. /\ u[k - 1] \in Nat /\ i[k - 1] \in Nat /\ s[k - 1] \in Nat /\ t[k - 1] \in Nat
          /\ u[k - 1] + i[k - 1] = s[k - 1] + t[k - 1]
      BY <1>2, <2>2, <3>3, Zenon
    <3>5. u[k] + i[k] = s[k] + t[k] BY <3>1, <3>2, <3>4, ShareType
    <3> QED BY <3>3, <3>5, Zenon
  <2>3. \A k \in 0..N : k \in good
    <3> HIDE DEF good
    <3> QED BY <2>1, <2>2, UpToN, Zenon
  <2>4. N \in 0..N BY Resilience
  <2> QED BY <2>3, <2>4, Zenon
<1> QED BY <1>1, <1>3, Zenon DEF StakeOf

THEOREM StakeOfNone == StakeOf({}) = 0
<1> DEFINE good == {k \in 0..N : RunningStake({})[k] = 0}
<1>2. SumsUp(RunningStake({}), {}, N) BY RunningStakeSumsUp, Zenon
<1>3. 0 \in good /\ \A k \in 1..N : k - 1 \in good => k \in good
  BY <1>2, Resilience DEF SumsUp, Share
<1>4. \A k \in 0..N : k \in good
  <2> HIDE DEF good
  <2> QED BY <1>3, UpToN, Zenon
<1> QED BY <1>4, EmptyCount, Resilience DEF StakeOf

THEOREM StakeOfOne == ASSUME NEW p \in Proc PROVE StakeOf({p}) = Stake[p]
<1> DEFINE good == {k \in 0..N : RunningStake({p})[k] = IF k < p THEN 0 ELSE Stake[p]}
<1>1. p \in 1..N /\ p \in DOMAIN Stake /\ Stake[p] \in Nat BY OneStakeEach, StakesArePositive DEF Proc
<1>2. SumsUp(RunningStake({p}), {p}, N) BY RunningStakeSumsUp, Zenon
<1>3. 0 \in good /\ \A k \in 1..N : k - 1 \in good => k \in good
  BY <1>1, <1>2, Resilience DEF SumsUp, Share
<1>4. \A k \in 0..N : k \in good
  <2> HIDE DEF good
  <2> QED BY <1>3, UpToN, Zenon
<1>5. N \in 0..N /\ ~(N < p) BY <1>1, Resilience
<1> QED BY <1>1, <1>4, <1>5, SingletonCount, Zenon DEF StakeOf, AllStakesAreOne

THEOREM StakeMonotone ==
  ASSUME NEW S \in SUBSET Proc, NEW T \in SUBSET Proc, S \subseteq T
  PROVE  StakeOf(S) <= StakeOf(T)
<1>1. PICK R \in SUBSET Proc : S \cup R = T /\ S \cap R = {}
  <2>1. T \ S \in SUBSET Proc /\ S \cup (T \ S) = T /\ S \cap (T \ S) = {} OBVIOUS
  <2> QED BY <2>1, Zenon
<1>2. StakeOf(T) + StakeOf({}) = StakeOf(S) + StakeOf(R) BY <1>1, StakeOfUnion, Zenon
<1> QED BY <1>2, StakeType, StakeOfNone
=============================================================================
