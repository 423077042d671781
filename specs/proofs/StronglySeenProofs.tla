------------------------- MODULE StronglySeenProofs -------------------------
(* StronglySeenConsistency of the unreliable unstructured construction.    *)
(*                                                                         *)
(* Two witnesses of one creator and frame are a fork. Were both strongly   *)
(* seen, their quorums of seers would share a correct creator. It never    *)
(* forks, so the later of its two seers has both witnesses as ancestors,   *)
(* notices the fork, and sees neither.                                     *)
EXTENDS EventProofs

LEMMA GainingKeepsEvents ==
  ASSUME GossipInv, NEW id, NEW e, GainsEvent(id, e)
  PROVE  EventsOK'
<1>1. ASSUME NEW x \in Vertices'
      PROVE  (Parents(x) \subseteq Vertices /\ past[x] = {x} \cup History(Parents(x)))'
  <2>1. Parents(x)' \subseteq Vertices /\ past'[x] = {x} \cup History(Parents(x)')
    BY DEF GossipInv, EventsOK, GainsEvent, GrowsTable, Parents
  <2>2. Vertices \subseteq Vertices' /\ \A y \in Parents(x)' : past'[y] = past[y] BY <2>1, OldEvents
  <2> QED BY <2>1, <2>2 DEF History
<1> QED BY <1>1 DEF EventsOK, GainsEvent

LEMMA GainingKeepsFrames ==
  ASSUME GossipInv, NEW id, NEW e, GainsEvent(id, e)
  PROVE  FramesRise'
<1>1. FramesRise /\ \A x \in Vertices : past[x] \subseteq Vertices BY DEF GossipInv, Causal, PastIsClosed
<1>2. Frame(id)' \in Nat \ {0} /\ \A y \in past'[id] \ {id} : y \in Vertices /\ Frame(y) <= Frame(id)'
  <2>1. CASE IsFirst(id) BY <2>1 DEF IsFirst
  <2>2. CASE IsLater(id, e)
    <3>1. /\ Frame(id)' \in Nat \ {0}
          /\ Frame(e.selfParent) <= Frame(id)' /\ Frame(e.otherParent) <= Frame(id)'
      BY <1>1, <2>2, InheritedFrame DEF IsLater, FramesRise
    <3> QED BY <1>1, <2>2, <3>1 DEF IsLater, Ancestors, FramesRise
  <2> QED BY <2>1, <2>2, NewEvent
<1> QED BY <1>1, <1>2, OldEvents DEF FramesRise

LEMMA GainingKeepsLines ==
  ASSUME GossipInv, NEW id, NEW e, GainsEvent(id, e)
  PROVE  LinesOK' /\ CorrectNeverFork'
<1>1. LinesOK /\ \A x \in Vertices : Line(x) \subseteq Vertices
  BY DEF GossipInv, Causal, PastIsClosed, LinesOK
<1>2. \A y, z \in Vertices : InLine(y, z) => InLine(y, z)' BY OldEvents DEF InLine
<1>3. (/\ id \in Line(id) /\ Line(id) \subseteq past[id]
       /\ \A y, z \in Line(id) : InLine(y, z)
       /\ IsWitness(id) => \A y \in Line(id) \ {id} : Frame(y) < Frame(id))'
  <2>1. CASE IsFirst(id) BY <2>1 DEF IsFirst, InLine
  <2>2. CASE IsLater(id, e)
    <3>1. e.selfParent \in Vertices /\ Line(id)' = Line(e.selfParent) \cup {id} BY <2>2 DEF IsLater
    <3>2. (Line(id) \subseteq past[id])' BY <1>1, <2>2 DEF IsLater, Ancestors, LinesOK
    <3>3. \A y \in Line(id)' : InLine(id, y)' /\ InLine(y, id)' BY DEF InLine
    <3>4. \A y, z \in Line(e.selfParent) : InLine(y, z)' BY <1>1, <1>2, <3>1 DEF LinesOK
    <3>5. ASSUME IsWitness(id)', NEW y \in Line(e.selfParent) PROVE (Frame(y) < Frame(id))'
      <4>1. y \in Vertices /\ y \in past[e.selfParent] BY <1>1, <3>1 DEF LinesOK
      <4>2. Frame(y) \in Nat /\ Frame(e.selfParent) \in Nat /\ Frame(y) <= Frame(e.selfParent)
        BY <3>1, <4>1 DEF GossipInv, FramesRise
      <4>3. Frame(id)' \in Nat /\ Frame(y)' = Frame(y) BY <4>1, GainingKeepsFrames, OldEvents DEF FramesRise
      <4> QED BY <2>2, <3>5, <4>2, <4>3 DEF IsLater
    <3> QED BY <3>1, <3>2, <3>3, <3>4, <3>5
  <2> QED BY <2>1, <2>2, NewEvent
<1>4. LinesOK' BY <1>1, <1>2, <1>3, OldEvents DEF LinesOK
<1>5. ASSUME NEW p \in Correct PROVE OnOneLine(By(Vertices, p))'
  <2>1. CASE p = e.creator
    <3>1. By(Vertices, p) \subseteq Line(id)' BY <2>1, NewEvent DEF GainsEvent, IsLater
    <3>2. By(Vertices, p)' = By(Vertices, p) \cup {id} BY <2>1, OldEvents DEF By
    <3>3. id \in Line(id)' BY <1>3
    <3> QED BY <3>1, <3>2, <3>3 DEF OnOneLine, Line
  <2>2. CASE p # e.creator
    <3>1. By(Vertices, p)' = By(Vertices, p) /\ \A x \in By(Vertices, p) : facts'[x] = facts[x]
      BY <2>2, OldEvents DEF By
    <3> QED BY <3>1 DEF GossipInv, CorrectNeverFork, OnOneLine
  <2> QED BY <2>1, <2>2
<1> QED BY <1>4, <1>5 DEF CorrectNeverFork, GainsEvent, GrowsTable

LEMMA GainingNoticesForks ==
  ASSUME GossipInv, NEW id, NEW e, GainsEvent(id, e)
  PROVE  ForksAreNoticed'
<1>1. \A x \in Vertices : past[x] \subseteq Vertices BY DEF GossipInv, Causal, PastIsClosed
<1>2. \A y, z \in Vertices : InLine(y, z) => InLine(y, z)' BY OldEvents DEF InLine
<1>3. ASSUME NEW y \in past'[id], NEW z \in past'[id],
             (Creator(y) = Creator(z) /\ Creator(y) \notin facts[id].forkers)'
      PROVE  InLine(y, z)'
  <2>1. CASE IsFirst(id) BY <2>1 DEF IsFirst, InLine
  <2>2. CASE IsLater(id, e)
    <3>1. Ancestors(e) \subseteq Vertices /\ {y, z} \subseteq {id} \cup Ancestors(e)
      BY <1>1, <2>2 DEF IsLater, Ancestors
    <3>2. Creator(y)' \notin Forkers(e) BY <1>3, <2>2 DEF IsLater
    <3>3. CASE Creator(y)' = e.creator
      <4>1. By(Ancestors(e), e.creator) \subseteq Line(e.selfParent)
        BY <3>2, <3>3 DEF Forkers, ForkersOf, GainsEvent
      <4>2. {y, z} \subseteq {id} \cup By(Ancestors(e), e.creator) BY <1>3, <3>1, <3>3, OldEvents DEF By
      <4>3. y \in Line(id)' /\ z \in Line(id)' BY <2>2, <4>1, <4>2 DEF IsLater
      <4>4. LinesOK' /\ id \in Vertices' BY GainingKeepsLines, OldEvents
      <4> QED BY <4>3, <4>4 DEF LinesOK
    <3>4. CASE Creator(y)' # e.creator
      <4>1. {y, z} \subseteq By(Ancestors(e), Creator(y)) /\ Creator(y)' = Creator(y)
        BY <1>3, <3>1, <3>4, OldEvents DEF By
      <4>2. Creator(y) \in Proc BY <3>1, <4>1 DEF By, GossipInv, Causal, PastIsClosed
      <4>3. OnOneLine(By(Ancestors(e), Creator(y))) BY <3>2, <3>4, <4>1, <4>2 DEF Forkers, ForkersOf
      <4>4. PICK top \in Vertices : y \in Line(top) /\ z \in Line(top)
        BY <3>1, <4>1, <4>3 DEF OnOneLine, By, Line
      <4> QED BY <1>1, <1>2, <4>4 DEF GossipInv, LinesOK
    <3> QED BY <3>3, <3>4
  <2> QED BY <2>1, <2>2, NewEvent
<1> QED BY <1>1, <1>2, <1>3, OldEvents DEF GossipInv, ForksAreNoticed

(* The spec counts the new event apart, as it is not in the table yet.     *)
LEMMA SeenIsStronglySeen ==
  ASSUME GossipInv, Causal', NEW id, NEW e, GainsEvent(id, e), IsLater(id, e),
         NEW f, NEW w \in SeenBy(e, f)
  PROVE  w \in Vertices /\ w \in past'[id] /\ IsWitness(w) /\ Frame(w) = f /\ StronglySees(id, w)'
<1> DEFINE counted == Creators({x \in {y \in Ancestors(e) : Frame(y) >= f} : Sees(x, w)})
                        \cup (IF Creator(w) \in Forkers(e) THEN {} ELSE {e.creator})
           seers   == Creators({y \in past[id] : Sees(y, w)})'
<1>1. w \in Ancestors(e) /\ IsWitness(w) /\ Frame(w) = f /\ IsQuorum(counted)
  BY Zenon DEF SeenBy, StronglySeen, Default_StronglySeen, WitnessesOf, EnoughSeers
<1>2. Ancestors(e) \subseteq Vertices /\ past'[id] = {id} \cup Ancestors(e) /\ facts'[id].forkers = Forkers(e)
  BY DEF IsLater, Ancestors, GossipInv, Causal, PastIsClosed
<1>3. counted \subseteq seers
  <2>1. \A x \in Ancestors(e) : Creator(x)' = Creator(x) /\ (Sees(x, w) => Sees(x, w)')
    BY <1>1, <1>2, OldEvents DEF Sees
  <2>2. Creator(id)' = e.creator /\ (Creator(w) \notin Forkers(e) => Sees(id, w)')
    BY <1>1, <1>2, OldEvents DEF Sees
  <2> QED BY <1>2, <2>1, <2>2 DEF Creators
<1>4. seers \in SUBSET Proc BY OldEvents DEF Causal, PastIsClosed, Creators
<1>5. IsQuorum(seers)
  <2> HIDE DEF counted, seers
  <2> QED BY <1>1, <1>3, <1>4, QuorumMonotone
<1> QED BY <1>1, <1>2, <1>5, Zenon DEF StronglySees, HasQuorum

LEMMA GainingKeepsRefs ==
  ASSUME GossipInv, Causal', NEW id, NEW e, GainsEvent(id, e)
  PROVE  RefsAreStronglySeen'
<1> SUFFICES ASSUME NEW x \in Vertices', NEW w \in facts'[x].refs
             PROVE  (w \in past[x] /\ IsWitness(w) /\ Frame(w) = Frame(x) - 1 /\ StronglySees(x, w))'
  BY DEF RefsAreStronglySeen
<1>1. CASE x \in Vertices
  <2>1. w \in past[x] /\ IsWitness(w) /\ Frame(w) = Frame(x) - 1 /\ StronglySees(x, w)
    BY <1>1, OldEvents DEF GossipInv, RefsAreStronglySeen
  <2>2. PastIsClosed /\ w \in Vertices BY <1>1, <2>1 DEF GossipInv, Causal, PastIsClosed
  <2> QED BY <1>1, <2>1, <2>2, OldEvents, SightKept
<1>2. CASE x = id
  <2>1. IsLater(id, e) BY <1>2, NewEvent DEF IsFirst
  <2>2. w \in SeenBy(e, Frame(id)' - 1) BY <1>2, <2>1 DEF IsLater
  <2>3. PICK f : f = Frame(id)' - 1 /\ w \in SeenBy(e, f) BY <2>2
  <2>4. w \in Vertices /\ w \in past'[id] /\ IsWitness(w) /\ Frame(w) = f /\ StronglySees(id, w)'
    BY <2>1, <2>3, SeenIsStronglySeen
  <2> QED BY <1>2, <2>3, <2>4, OldEvents
<1> QED BY <1>1, <1>2, OldEvents

LEMMA GossipInitially == DagInit => GossipInv
<1> HAVE DagInit
<1>1. Causal BY CausalInitially, EmptyTableKeys DEF DagInit
<1>2. Vertices = {} /\ DOMAIN facts = {} BY EmptyTableKeys DEF DagInit, LocalDagsInit, Vertices
<1> QED BY <1>1, <1>2 DEF GossipInv, EventsOK, FramesRise, LinesOK, ForksAreNoticed,
                          CorrectNeverFork, RefsAreStronglySeen, OnOneLine, By

LEMMA GossipStep == GossipInv /\ [DagNext]_dagVars => GossipInv'
<1>1. ASSUME GossipInv, Causal', KeepsTable, facts' = facts PROVE GossipInv'
  <2> USE <1>1 DEF GossipInv, KeepsTable, Vertices
  <2>1. EventsOK' BY DEF EventsOK, Parents, History
  <2>2. FramesRise' BY DEF FramesRise, Frame
  <2>3. LinesOK' BY DEF LinesOK, InLine, Line, Frame, IsWitness
  <2>4. ForksAreNoticed' BY DEF ForksAreNoticed, InLine, Line, Creator
  <2>5. CorrectNeverFork' BY DEF CorrectNeverFork, OnOneLine, By, Creator
  <2>6. \A x \in Vertices : \A w \in past[x] : StronglySees(x, w) => StronglySees(x, w)'
    BY SightKept DEF EventsKept, Causal, PastIsClosed
  <2>7. RefsAreStronglySeen' BY <2>6 DEF RefsAreStronglySeen, Frame, IsWitness
  <2> QED BY <2>1, <2>2, <2>3, <2>4, <2>5, <2>7
<1>2. ASSUME GossipInv, Causal', NEW id, NEW e, GainsEvent(id, e) PROVE GossipInv'
  BY <1>2, GainingKeepsEvents, GainingKeepsFrames, GainingKeepsLines, GainingNoticesForks, GainingKeepsRefs
  DEF GossipInv
<1> QED BY <1>1, <1>2, GossipStepKinds

-----------------------------------------------------------------------------
(* This covers the whole table, not only what correct processes hold.      *)
THEOREM StronglySeenIsUnique ==
  ASSUME GossipInv, NEW v \in Vertices, NEW w \in Vertices,
         NEW x \in facts[v].refs, NEW y \in facts[w].refs,
         Frame(x) = Frame(y), Creator(x) = Creator(y)
  PROVE  x = y
<1> DEFINE S == {a \in past[v] : Sees(a, x)}
           T == {b \in past[w] : Sees(b, y)}
<1>1. x \in past[v] /\ y \in past[w] /\ IsWitness(x) /\ IsWitness(y) /\ HasQuorum(S) /\ HasQuorum(T)
  BY Zenon DEF GossipInv, RefsAreStronglySeen, StronglySees
<1>2. FaultsOK /\ {x, y} \subseteq Vertices /\ \A a \in S \cup T : a \in Vertices /\ Creator(a) \in Proc
  BY <1>1 DEF GossipInv, Causal, PastIsClosed
<1>3. PICK a \in S, b \in T : Creator(a) = Creator(b) /\ Creator(a) \in Correct
  <2> HIDE DEF S, T
  <2> QED BY <1>1, <1>2, SharedCorrectCreator
<1>4. a \in Vertices /\ b \in Vertices /\ Sees(a, x) /\ Sees(b, y) BY <1>2
<1> HIDE DEF S, T
<1>5. a \in past[b] \/ b \in past[a]
  <2>1. OnOneLine(By(Vertices, Creator(a))) BY <1>3 DEF GossipInv, CorrectNeverFork
  <2>2. PICK top \in Vertices : a \in Line(top) /\ b \in Line(top)
    BY <1>3, <1>4, <2>1 DEF OnOneLine, By, Line
  <2> QED BY <1>4, <2>2 DEF GossipInv, LinesOK, InLine
<1>6. \E z \in Vertices : x \in past[z] /\ y \in past[z] /\ Creator(x) \notin facts[z].forkers
  BY <1>4, <1>5 DEF GossipInv, Causal, PastIsClosed, Sees
<1>7. InLine(x, y) BY <1>6 DEF GossipInv, ForksAreNoticed
<1> QED BY <1>1, <1>2, <1>7 DEF GossipInv, LinesOK, InLine

THEOREM StronglySeenConsistencyHolds == DagSpec => []StronglySeenConsistency
<1>1. GossipInv => StronglySeenConsistency
  <2> HAVE GossipInv
  <2>1. Held \subseteq Vertices BY DEF GossipInv, Causal, DagsAreClosed, Held, Correct
  <2> QED BY <2>1, StronglySeenIsUnique DEF StronglySeenConsistency
<1> QED BY <1>1, GossipInitially, GossipStep, PTL DEF DagSpec
=============================================================================
