----------------------------- MODULE FrameProofs -----------------------------
(* Every witness above the first frame strongly sees a quorum of the frame *)
(* before. One that starts a frame does so by definition. One that only    *)
(* inherits its frame has the starter as an ancestor, and strongly sees    *)
(* whatever an ancestor does.                                              *)
EXTENDS StronglySeenProofs

FramesAreEarned ==
  \A x \in Vertices : Frame(x) > 1 =>
    /\ \E y \in past[x] : Frame(y) = Frame(x) /\ HasQuorum(facts[y].refs)
    /\ IsWitness(x) => HasQuorum(facts[x].refs)

LEMMA RefsOfAncestorAreSeen ==
  ASSUME GossipInv, NEW e, e.creator \in Proc, e.selfParent \in Vertices, e.otherParent \in Vertices,
         NEW y \in Ancestors(e), NEW w \in facts[y].refs
  PROVE  w \in SeenBy(e, Frame(y) - 1)
<1> DEFINE f       == Frame(y) - 1
           recent  == {x \in Ancestors(e) : Frame(x) >= f}
           seers   == Creators({x \in past[y] : Sees(x, w)})
           counted == Creators({x \in recent : Sees(x, w)})
                        \cup (IF Creator(w) \in Forkers(e) THEN {} ELSE {e.creator})
<1>1. /\ past[y] \subseteq Ancestors(e)
      /\ \A x \in Ancestors(e) : x \in Vertices /\ Creator(x) \in Proc
  BY DEF GossipInv, Causal, PastIsClosed, Ancestors
<1>2. w \in past[y] /\ IsWitness(w) /\ Frame(w) = f /\ IsQuorum(seers)
  BY <1>1, Zenon DEF GossipInv, RefsAreStronglySeen, StronglySees, HasQuorum
<1>3. w \in recent /\ \A x \in past[y] : Sees(x, w) => x \in recent
  <2>1. Frame(w) = f /\ w \in past[y] BY <1>2
  <2> QED BY <1>1, <2>1 DEF GossipInv, FramesRise, Sees
<1>4. seers \subseteq counted /\ counted \in SUBSET Proc BY <1>1, <1>3 DEF Creators
<1>5. IsQuorum(counted)
  <2> HIDE DEF seers, counted
  <2> QED BY <1>2, <1>4, QuorumMonotone
<1> QED BY <1>2, <1>3, <1>5, Zenon DEF SeenBy, StronglySeen, Default_StronglySeen, WitnessesOf, EnoughSeers

LEMMA RefsQuorumKept ==
  ASSUME GossipInv, EventsKept, NEW x \in Vertices, HasQuorum(facts[x].refs)
  PROVE  HasQuorum(facts[x].refs)'
<1>1. PICK S \in SUBSET Vertices : S = facts[x].refs /\ S = facts'[x].refs
  BY DEF GossipInv, RefsAreStronglySeen, Causal, PastIsClosed, EventsKept
<1>2. HasQuorum(S)' BY <1>1, CreatorsStable DEF EventsKept
<1> QED BY <1>1, <1>2

LEMMA OldFramesStayEarned ==
  ASSUME GossipInv, FramesAreEarned, EventsKept, NEW x \in Vertices, Frame(x)' > 1
  PROVE  (/\ \E y \in past[x] : Frame(y) = Frame(x) /\ HasQuorum(facts[y].refs)
          /\ IsWitness(x) => HasQuorum(facts[x].refs))'
<1>1. past[x] \subseteq Vertices BY DEF GossipInv, Causal, PastIsClosed
<1>2. \A y \in Vertices : HasQuorum(facts[y].refs) => HasQuorum(facts[y].refs)' BY RefsQuorumKept
<1> QED BY <1>1, <1>2 DEF FramesAreEarned, EventsKept, Frame, IsWitness

LEMMA NewFrameIsEarned ==
  ASSUME GossipInv, FramesAreEarned, NEW id, NEW e, GainsEvent(id, e), Frame(id)' > 1
  PROVE  (/\ \E y \in past[id] : Frame(y) = Frame(id) /\ HasQuorum(facts[y].refs)
          /\ IsWitness(id) => HasQuorum(facts[id].refs))'
<1>1. IsLater(id, e) BY NewEvent DEF IsFirst
<1>2. /\ e.selfParent \in Vertices /\ e.otherParent \in Vertices /\ e.creator \in Proc
      /\ past'[id] = {id} \cup Ancestors(e)
  BY <1>1 DEF IsLater, GainsEvent
<1>3. /\ Inherited(e) \in Nat /\ Inherited(e) \in {Frame(e.selfParent), Frame(e.otherParent)}
      /\ Frame(e.selfParent) \in Nat /\ Frame(e.selfParent) <= Inherited(e)
  BY <1>2, InheritedFrame DEF GossipInv, FramesRise
<1>4. \A x \in Ancestors(e) : x \in Vertices /\ Creator(x) \in Proc
  BY <1>2 DEF GossipInv, Causal, PastIsClosed, Ancestors
<1>5. PICK S \in SUBSET Ancestors(e) : S = SeenBy(e, Frame(id)' - 1)
  BY DEF SeenBy, StronglySeen, Default_StronglySeen, WitnessesOf
<1>6. HasQuorum(S) /\ Frame(id)' # Frame(e.selfParent) => HasQuorum(facts[id].refs)'
  <2>1. \A x \in S : vertex'[x] = vertex[x] BY <1>4, OldEvents DEF EventsKept
  <2>2. HasQuorum(S) => HasQuorum(S)' BY <2>1, CreatorsStable
  <2> QED BY <1>1, <1>5, <2>2 DEF IsLater
<1>7. CASE HasQuorum(SeenBy(e, Inherited(e)))
  <2>1. Frame(id)' = Inherited(e) + 1 BY <1>1, <1>7 DEF IsLater
  <2> QED BY <1>2, <1>3, <1>5, <1>6, <1>7, <2>1
<1>8. CASE ~HasQuorum(SeenBy(e, Inherited(e)))
  <2>1. Frame(id)' = Inherited(e) /\ (IsWitness(id)' => Frame(id)' # Frame(e.selfParent))
    BY <1>1, <1>3, <1>8 DEF IsLater
  <2>2. PICK y \in Ancestors(e) : Frame(y) = Frame(id)' /\ HasQuorum(facts[y].refs)
    BY <1>2, <1>3, <2>1 DEF FramesAreEarned, Ancestors
  <2>3. facts[y].refs \subseteq S BY <1>2, <1>5, <2>2, RefsOfAncestorAreSeen
  <2>4. HasQuorum(S) BY <1>4, <2>2, <2>3, HasQuorumMonotone
  <2>5. Frame(y)' = Frame(y) /\ HasQuorum(facts[y].refs)' BY <1>4, <2>2, OldEvents, RefsQuorumKept
  <2> QED BY <1>2, <1>6, <2>1, <2>2, <2>4, <2>5
<1> QED BY <1>7, <1>8

LEMMA FramesStayEarned == GossipInv /\ FramesAreEarned /\ [DagNext]_dagVars => FramesAreEarned'
<1> HAVE GossipInv /\ FramesAreEarned /\ [DagNext]_dagVars
<1>1. CASE KeepsTable /\ facts' = facts
  <2>1. EventsKept /\ Vertices' = Vertices BY <1>1 DEF KeepsTable, EventsKept, Vertices
  <2> QED BY <2>1, OldFramesStayEarned DEF FramesAreEarned
<1>2. ASSUME NEW id, NEW e, GainsEvent(id, e) PROVE FramesAreEarned'
  <2>1. EventsKept /\ Vertices' = Vertices \cup {id} BY <1>2, OldEvents
  <2> QED BY <1>2, <2>1, OldFramesStayEarned, NewFrameIsEarned DEF FramesAreEarned
<1> QED BY <1>1, <1>2, GossipStepKinds
=============================================================================
