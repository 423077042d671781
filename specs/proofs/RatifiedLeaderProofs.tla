------------------------ MODULE RatifiedLeaderProofs ------------------------
(* The invariant of Cordial Miners, and why it gives GPC's contract. A     *)
(* wave has at most one ratified leader, so all see the same edges. A      *)
(* final leader is ratified by a quorum within its wave, and so by every   *)
(* vertex of a later wave.                                                 *)
EXTENDS CordialMiners, RatifierProofs, GpcOrderingProofs, WaveProofs

Leads(u, w) == IsLeader(u) /\ WaveOf(u) = w

(* A process's wave DAG shows the leaders that its DAG ratifies, and only  *)
(* ratified ones.                                                          *)
ShowsRatifiedLeaders ==
  \A p \in Proc :
    /\ \A v \in dag[p] : \A u \in past[v] : IsLeader(u) /\ Ratifies(v, u) => WaveOf(u) \in Known(p)
    /\ \A w \in Known(p) : \E u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w) = Related(u)

Finalizes(S, u, w) == HasQuorum(S) /\ \A s \in S : Round(s) <= LastRound(w) /\ Ratifies(s, u)

Final(w) == \E u \in Vertices, S \in SUBSET Vertices : Leads(u, w) /\ Finalizes(S, u, w)

DecidedWasFinal == \A p \in Proc : \A w \in direct[p] : Final(w)

CordialInv == StructuredInv /\ OrderInv /\ EdgesGoBack /\ ShowsRatifiedLeaders /\ DecidedWasFinal

-----------------------------------------------------------------------------
LEMMA OneRatifiedLeader ==
  ASSUME StructuredInv, NEW w, NEW u \in Vertices, NEW v \in Vertices, Leads(u, w), Leads(v, w),
         NEW x \in Vertices, NEW y \in Vertices, Ratifies(x, u), Ratifies(y, v)
  PROVE  u = v
<1>1. SamePosition(u, v) BY DEF Leads, IsLeader, SamePosition
<1>2. RatifiedIn(Vertices, u) /\ RatifiedIn(Vertices, v) BY DEF Ratifies, RatifiedIn, Ratifiers
<1> QED BY <1>1, <1>2, RatifiedIsUnique

LEMMA FinalIsRelated ==
  ASSUME StructuredInv, NEW d, Final(d), NEW w, d < w, NEW v \in Vertices, Leads(v, w)
  PROVE  d \in Related(v)
<1>1. TableOK BY DEF StructuredInv, RoundsOK
<1>2. PICK u \in Vertices, S \in SUBSET Vertices : Leads(u, d) /\ Finalizes(S, u, d) BY DEF Final
<1>3. d \in Nat \ {0} /\ w \in Nat \ {0} /\ Round(v) = FirstRound(w)
  BY <1>1, <1>2, VertexTypes, LeaderWave DEF Leads
<1>4. LastRound(d) \in Nat /\ Round(v) > LastRound(d) BY <1>3, WaveRounds, WavesInOrder
<1>5. PICK s \in S : s \in past[v] BY <1>2, <1>4, QuorumIsObserved DEF Finalizes
<1>6. Ratifies(v, u) BY <1>1, <1>2, <1>5, RatifyingSpreads DEF Finalizes
<1>7. u \in past[v] BY <1>6 DEF Ratifies, Ratifiers, Observes
<1> QED BY <1>2, <1>3, <1>6, <1>7 DEF Related, Default_Related, Leads

THEOREM CordialInvGivesContract == CordialInv => GpcContract
<1> HAVE CordialInv
<1>1. \A p \in Correct : \A w \in Known(p) :
        \E u, v \in Vertices : Leads(u, w) /\ Ratifies(v, u) /\ Edges(p, w) = Related(u)
  BY DEF CordialInv, ShowsRatifiedLeaders, Correct
<1>2. EdgesAgree BY <1>1, OneRatifiedLeader DEF CordialInv, EdgesAgree
<1>3. DecidedIsReached BY <1>1, FinalIsRelated DEF CordialInv, DecidedWasFinal, DecidedIsReached, Correct
<1> QED BY <1>2, <1>3 DEF CordialInv, GpcContract

LEMMA IsFinalShowsFinal ==
  ASSUME TableOK, NEW S \in SUBSET Vertices, NEW w \in Wave, IsFinal(S, w)
  PROVE  Final(w)
<1>1. PICK u \in LeadersOf(S, w) : HasQuorum(Votes(S, u)) BY DEF IsFinal, EnoughToFinalize, Default_EnoughToFinalize
<1>2. u \in Vertices /\ Leads(u, w) BY LeadersAreLeaders DEF Wave, Leads
<1>3. \A s \in Votes(S, u) : s \in Vertices /\ Round(s) <= LastRound(w) /\ Ratifies(s, u)
  BY <1>2 DEF Votes, Default_Votes, Ratifies, Ratifiers, Leads
<1>4. Votes(S, u) \in SUBSET Vertices /\ Finalizes(Votes(S, u), u, w) BY <1>1, <1>3 DEF Finalizes
<1> QED BY <1>2, <1>4, Zenon DEF Final

-----------------------------------------------------------------------------
LEMMA QuotientBound ==
  ASSUME NEW w \in Nat, NEW n \in Nat, NEW q \in Int, NEW k \in Nat, w * k <= n, n < q * k + k
  PROVE  w <= q
<1> SUFFICES ASSUME NEW gap \in Nat, w = q + 1 + gap PROVE FALSE
  <2>1. w <= q \/ (w - q - 1 \in Nat /\ w = q + 1 + (w - q - 1)) OBVIOUS
  <2> QED BY <2>1, Zenon
<1>1. w * k = q * k + k + gap * k /\ gap * k \in Nat /\ q * k \in Int OBVIOUS
<1>2. \A a, b \in Int, c \in Nat : a = b + k + c /\ a <= n => ~(n < b + k) OBVIOUS
<1>3. w * k \in Int OBVIOUS
<1> QED BY <1>1, <1>2, <1>3, Zenon

LEMMA LeaderIsNotLater ==
  ASSUME NEW u, Round(u) \in Nat, IsLeader(u), NEW v, Round(v) \in Nat, Round(u) <= Round(v)
  PROVE  WaveOf(u) \in 1..WaveOf(v)
<1>1. PICK w \in Nat \ {0} : w = WaveOf(u) /\ Round(u) = FirstRound(w) BY LeaderWave
<1>2. PICK n \in Nat : n = Round(v) + WaveLength - 1 /\ w * WaveLength <= n
  <2>1. Round(v) + WaveLength - 1 \in Nat BY WavesHaveTwoRounds
  <2>2. w * WaveLength <= Round(v) + WaveLength - 1 BY <1>1, WavesHaveTwoRounds, RoundsOfWave
  <2> QED BY <2>1, <2>2
<1>3. PICK q \in Int : q = n \div WaveLength /\ n < q * WaveLength + WaveLength BY WavesHaveTwoRounds
<1>4. w <= q BY <1>2, <1>3, WavesHaveTwoRounds, QuotientBound, Zenon
<1>5. WaveOf(v) = q BY <1>2, <1>3, WaveIsQuotient, Zenon DEF WaveOf
<1> QED BY <1>1, <1>4, <1>5

LEMMA NewLeadersMeans ==
  ASSUME TableOK, NEW p, NEW v \in Vertices, NEW new, new = NewLeaders(p, v)
  PROVE  /\ (\A w \in DOMAIN new : new[w] \subseteq Wave) => new \in [DOMAIN new -> SUBSET Wave]
         /\ \A u \in past[v] : IsLeader(u) /\ Ratifies(v, u) => WaveOf(u) \in Known(p) \cup DOMAIN new
         /\ \A w \in DOMAIN new : \E u \in past[v] : Leads(u, w) /\ Ratifies(v, u) /\ new[w] = Related(u)
<1> DEFINE found ==
      {u \in UNION {LeadersOf(past[v], w) : w \in (1..WaveOf(v)) \ Known(p)} : Ratifies(v, u)}
<1>1. new = [w \in {WaveOf(u) : u \in found} |-> Related(CHOOSE u \in found : WaveOf(u) = w)]
  BY Zenon DEF NewLeaders
<1>2. \A u \in found : u \in past[v] /\ IsLeader(u) /\ Ratifies(v, u)
  <2>1. WaveOf(v) \in Int BY PastFacts, WavesHaveTwoRounds, WaveIsQuotient DEF WaveOf
  <2> QED BY <2>1, LeadersAreLeaders
<1>3. ASSUME NEW u \in past[v], IsLeader(u), Ratifies(v, u), WaveOf(u) \notin Known(p) PROVE u \in found
  <2>1. Round(u) \in Nat /\ Round(v) \in Nat /\ Round(u) <= Round(v) BY PastFacts
  <2>2. WaveOf(u) \in (1..WaveOf(v)) \ Known(p) BY <1>3, <2>1, LeaderIsNotLater, Zenon
  <2>3. u \in LeadersOf(past[v], WaveOf(u)) BY <1>3 DEF IsLeader, LeadersOf, At
  <2> QED BY <1>3, <2>2, <2>3, Zenon
<1> HIDE DEF found
<1>4. DOMAIN new = {WaveOf(u) : u \in found} /\ new = [w \in DOMAIN new |-> new[w]] BY <1>1, Zenon
<1>5. ASSUME NEW w \in DOMAIN new PROVE \E u \in found : WaveOf(u) = w /\ new[w] = Related(u)
  <2> DEFINE chosen == CHOOSE u \in found : WaveOf(u) = w
  <2>1. chosen \in found /\ WaveOf(chosen) = w BY <1>4, Zenon
  <2>2. new[w] = Related(chosen) BY <1>1, <1>4, Zenon
  <2> HIDE DEF chosen
  <2> QED BY <2>1, <2>2
<1> QED BY <1>2, <1>3, <1>4, <1>5 DEF Leads

(* The leaders that a leader relates to are known before it. Only a vertex *)
(* that ratifies itself, being a quorum alone, may come together with      *)
(* them.                                                                   *)
LEMMA RatifiedAreKnown ==
  ASSUME CordialInv, NEW p \in Proc, NEW id, AddVertex(p, id), NEW u \in past[id], NEW w, Leads(u, w)
  PROVE  /\ w \in Wave
         /\ \A k \in Related(u) : k \in Wave /\ k < w /\ (u # id => k \in Known(p))
<1>1. TableOK /\ LocalOK /\ ShowsRatifiedLeaders BY DEF CordialInv, StructuredInv, RoundsOK
<1>2. id \in Vertices /\ Parents(id) \subseteq dag[p] BY <1>1 DEF AddVertex, Admit, LocalOK
<1>3. past[id] \subseteq dag[p] \cup {id} BY <1>1, <1>2, ParentsInPast DEF LocalOK, History
<1>4. u \in Vertices /\ Round(u) \in Nat /\ past[u] \subseteq past[id] BY <1>1, <1>2, PastFacts
<1>5. ASSUME NEW x \in past[u] \ {u}, IsLeader(x), Ratifies(u, x)
      PROVE  WaveOf(x) \in Wave /\ WaveOf(x) < w /\ (u # id => WaveOf(x) \in Known(p))
  <2>1. Round(x) \in Nat /\ Round(x) < Round(u) BY <1>1, <1>4, PastFacts
  <2>2. WaveOf(x) \in Wave /\ WaveOf(x) < w BY <1>4, <1>5, <2>1, LeaderWave, EarlierLeader DEF Leads, Wave
  <2> QED BY <1>1, <1>3, <1>5, <2>2 DEF ShowsRatifiedLeaders
<1>6. w \in Wave BY <1>4, LeaderWave DEF Leads, Wave
<1> QED BY <1>5, <1>6 DEF Related, Default_Related
=============================================================================
