--------------------------- MODULE RatifierProofs ---------------------------
(* Whether v ratifies u depends on v's past alone. So it never changes,    *)
(* and it passes to every vertex that observes v.                          *)
EXTENDS RatificationProofs

(* Approving, with the rivals sought in a's past and not the whole table.  *)
Backs(a, u) == u \in past[a] /\ \A x \in past[a] : ~Equivocate(u, x)

Backers(v, u) == {a \in past[v] : Backs(a, u)}

RatifyingIsLocal ==
  \A v \in Vertices : \A u : Ratifies(v, u) <=> u \in past[v] /\ HasQuorum(Backers(v, u))

TableKept == \A u \in Vertices : u \in Vertices' /\ vertex'[u] = vertex[u] /\ past'[u] = past[u]

LEMMA PastFacts ==
  ASSUME TableOK, NEW v \in Vertices
  PROVE  /\ v \in past[v] /\ Round(v) \in Nat /\ Creator(v) \in Proc
         /\ \A u \in past[v] : u \in Vertices /\ past[u] \subseteq past[v] /\ (u = v \/ Round(u) < Round(v))
BY VertexTypes DEF TableOK, PastOK

LEMMA RatifiesMeans == TableOK => RatifyingIsLocal
<1> SUFFICES ASSUME TableOK, NEW v \in Vertices, NEW u
             PROVE  Ratifies(v, u) <=> u \in past[v] /\ HasQuorum(Backers(v, u))
  BY DEF RatifyingIsLocal
<1>1. Approvers(Vertices, u) \cap past[v] = Backers(v, u)
  BY PastFacts DEF Approvers, Backers, Backs, Observes
<1> QED BY <1>1 DEF Ratifies, Ratifiers, Observes

LEMMA RatifyingSpreads ==
  ASSUME TableOK, NEW x \in Vertices, NEW v \in past[x], NEW u, Ratifies(v, u)
  PROVE  Ratifies(x, u)
<1>1. v \in Vertices /\ past[v] \subseteq past[x] /\ \A a \in past[x] : Creator(a) \in Proc BY PastFacts
<1>2. u \in past[v] /\ HasQuorum(Backers(v, u)) BY <1>1, RatifiesMeans DEF RatifyingIsLocal
<1>3. Backers(v, u) \subseteq Backers(x, u) /\ \A a \in Backers(x, u) : Creator(a) \in Proc
  BY <1>1 DEF Backers
<1>4. HasQuorum(Backers(x, u)) BY <1>2, <1>3, HasQuorumMonotone, Zenon
<1> QED BY <1>1, <1>2, <1>4, RatifiesMeans DEF RatifyingIsLocal

LEMMA RatifiesMeansNext == TableOK' => RatifyingIsLocal'
BY RatifiesMeans, PTL

LEMMA RatifyingKept ==
  ASSUME TableOK, TableOK', TableKept, NEW v \in Vertices, NEW u
  PROVE  Ratifies(v, u)' <=> Ratifies(v, u)
<1>1. /\ v \in Vertices' /\ past'[v] = past[v]
      /\ \A a \in past[v] : vertex'[a] = vertex[a] /\ past'[a] = past[a] /\ past[a] \subseteq past[v]
  BY PastFacts DEF TableKept
<1>2. PICK S \in SUBSET past[v] : S = Backers(v, u) BY DEF Backers
<1>3. S = Backers(v, u)'
  <2>1. \A a \in past[v] : Backs(a, u)' <=> Backs(a, u) BY <1>1 DEF Backs, Equivocate, Observes, Creator
  <2> QED BY <1>1, <1>2, <2>1 DEF Backers
<1>4. HasQuorum(S)' <=> HasQuorum(S) BY <1>1, CreatorsStable
<1>5. Ratifies(v, u) <=> u \in past[v] /\ HasQuorum(S) BY <1>2, RatifiesMeans DEF RatifyingIsLocal
<1>6. Ratifies(v, u)' <=> u \in past[v] /\ HasQuorum(S)'
  BY <1>1, <1>3, RatifiesMeansNext DEF RatifyingIsLocal
<1> QED BY <1>4, <1>5, <1>6

(* The lowest vertex above round r that x observes has a quorum of round r *)
(* as parents. One of them shares a correct creator with a vertex of S,    *)
(* and so observes it.                                                     *)
LEMMA QuorumIsObserved ==
  ASSUME StructuredInv, NEW r \in Nat, NEW S \in SUBSET Vertices, HasQuorum(S),
         \A s \in S : Round(s) <= r, NEW x \in Vertices, Round(x) > r
  PROVE  \E s \in S : s \in past[x]
<1>1. TableOK /\ FaultsOK BY DEF StructuredInv, RoundsOK
<1>2. x \in past[x] /\ \A y \in past[x] : y \in Vertices /\ Round(y) \in Nat /\ past[y] \subseteq past[x]
  BY <1>1, PastFacts
<1>3. PICK y \in past[x] : Round(y) > r /\ \A z \in past[x] : Round(z) > r => Round(y) <= Round(z)
  <2> DEFINE above == {k \in Nat : k > r /\ \E y \in past[x] : Round(y) = k}
  <2>1. above \in SUBSET Nat /\ Round(x) \in above BY <1>2
  <2>2. PICK m \in above : \A k \in above : m <= k
    <3> HIDE DEF above
    <3> QED BY <2>1, LeastNat, Zenon
  <2>3. \A z \in past[x] : Round(z) > r => Round(z) \in above BY <1>2
  <2> QED BY <2>2, <2>3
<1>4. PICK T : T = vertex[y].strong OBVIOUS
<1>5. T \subseteq past[x] BY <1>1, <1>2, <1>4, ParentsInPast DEF Parents
<1>6. HasQuorum(T) /\ \A t \in T : Round(t) = Round(y) - 1 BY <1>1, <1>2, <1>3, <1>4, StrongParents
<1>7. PICK s \in S, t \in T : Creator(s) = Creator(t) /\ Creator(s) \in Correct
  <2>1. \A a \in S \cup T : Creator(a) \in Proc BY <1>1, <1>2, <1>5, VertexTypes
  <2> QED BY <1>1, <1>6, <2>1, SharedCorrectCreator, Zenon
<1>8. Round(s) <= Round(t) BY <1>1, <1>2, <1>3, <1>6, VertexTypes
<1>9. s \in past[t] BY <1>2, <1>5, <1>7, <1>8 DEF StructuredInv, CorrectChains
<1> QED BY <1>2, <1>5, <1>9
=============================================================================
