----------------------------- MODULE EventProofs -----------------------------
(* The invariant of the unreliable unstructured construction, which says   *)
(* that an event's stored facts mean what they should, and the two kinds   *)
(* of step that must keep it.                                              *)
EXTENDS UnreliableUnstructured, CausalProofs

Line(x) == facts[x].line

(* One is a self-ancestor of the other.                                    *)
InLine(x, y) == x \in Line(y) \/ y \in Line(x)

StronglySees(x, w) == HasQuorum({y \in past[x] : Sees(y, w)})

EventsOK ==
  /\ DOMAIN facts = Vertices
  /\ \A x \in Vertices : Parents(x) \subseteq Vertices /\ past[x] = {x} \cup History(Parents(x))

FramesRise == \A x \in Vertices : Frame(x) \in Nat \ {0} /\ \A y \in past[x] : Frame(y) <= Frame(x)

(* A line is a chain, on which a witness is the first of its frame.        *)
LinesOK ==
  \A x \in Vertices :
    /\ x \in Line(x) /\ Line(x) \subseteq past[x]
    /\ \A y, z \in Line(x) : InLine(y, z)
    /\ IsWitness(x) => \A y \in Line(x) \ {x} : Frame(y) < Frame(x)

ForksAreNoticed ==
  \A x \in Vertices : \A y, z \in past[x] :
    Creator(y) = Creator(z) /\ Creator(y) \notin facts[x].forkers => InLine(y, z)

CorrectNeverFork == \A p \in Correct : OnOneLine(By(Vertices, p))

RefsAreStronglySeen ==
  \A x \in Vertices : \A w \in facts[x].refs :
    w \in past[x] /\ IsWitness(w) /\ Frame(w) = Frame(x) - 1 /\ StronglySees(x, w)

GossipInv ==
  /\ Causal /\ EventsOK /\ FramesRise /\ LinesOK
  /\ ForksAreNoticed /\ CorrectNeverFork /\ RefsAreStronglySeen

-----------------------------------------------------------------------------
(* The table gains e. If its creator is correct, it tops all that the      *)
(* creator made before.                                                    *)
GainsEvent(id, e) ==
  /\ GrowsTable(id, e, ParentsOf(e))
  /\ e.creator \in Proc /\ WellFormed(e)
  /\ DOMAIN facts' = Vertices'
  /\ \A x \in Vertices : facts'[x] = facts[x]
  /\ facts'[id] = IF e.selfParent = None THEN FirstFacts(id) ELSE LaterFacts(id, e)
  /\ e.creator \in Correct =>
       \A x \in By(Vertices, e.creator) : e.selfParent # None /\ x \in Line(e.selfParent)
  /\ dag' = dag

LEMMA RecordingGainsEvent ==
  ASSUME GossipInv, NEW p \in Proc, NEW id, NEW e, e.creator = p, RecordEvent(id, e),
         UNCHANGED <<faulty, dag>>, buffer' = buffer \/ Buffer(p, id),
         p \in Correct => e.selfParent = Latest(p)
  PROVE  Causal' /\ GainsEvent(id, e)
<1>1. ParentsOf(e) \in SUBSET Vertices /\ WellFormed(e) /\ Record(id, e, ParentsOf(e))
  BY DEF RecordEvent
<1>2. Causal' /\ GrowsTable(id, e, ParentsOf(e)) BY <1>1, RecordingIsCausal DEF GossipInv
<1>3. /\ DOMAIN facts' = Vertices' /\ \A x \in Vertices : facts'[x] = facts[x]
      /\ facts'[id] = IF e.selfParent = None THEN FirstFacts(id) ELSE LaterFacts(id, e)
  BY <1>2, PutFacts DEF RecordEvent, GrowsTable, GossipInv, EventsOK
<1>4. ASSUME p \in Correct, NEW x \in By(Vertices, p) PROVE Latest(p) # None /\ x \in Line(Latest(p))
  <2>1. \E top \in By(Vertices, p) : By(Vertices, p) \subseteq facts[top].line
    BY <1>4 DEF GossipInv, CorrectNeverFork, OnOneLine
  <2>2. Latest(p) \in By(Vertices, p) /\ By(Vertices, p) \subseteq facts[Latest(p)].line
    BY <2>1, Zenon DEF Latest
  <2> QED BY <2>2 DEF GossipInv, Causal, PastIsClosed, By, Id, None, Line
<1> QED BY <1>1, <1>2, <1>3, <1>4 DEF GainsEvent

LEMMA CreatingGainsEvent ==
  ASSUME GossipInv, NEW p \in Proc, NEW id,
         (\E other, time : MakeEvent(p, id, other, time)) \/ (\E e : ForgeVertex(p, id, e))
  PROVE  Causal' /\ \E e : GainsEvent(id, e)
<1>1. ASSUME NEW other, NEW time, MakeEvent(p, id, other, time)
      PROVE  Causal' /\ \E e : GainsEvent(id, e)
  <2>1. PICK e : e = NextEvent(p, other, time) /\ RecordEvent(id, e) BY <1>1, Zenon DEF MakeEvent
  <2>2. e.creator = p /\ e.selfParent = Latest(p) BY <2>1 DEF NextEvent
  <2>3. Buffer(p, id) /\ UNCHANGED <<faulty, dag>> BY <1>1 DEF MakeEvent
  <2> QED BY <2>1, <2>2, <2>3, RecordingGainsEvent
<1>2. ASSUME NEW e, ForgeVertex(p, id, e) PROVE Causal' /\ GainsEvent(id, e)
  BY <1>2, RecordingGainsEvent DEF ForgeVertex, Correct
<1> QED BY <1>1, <1>2

LEMMA GossipStepKinds ==
  ASSUME GossipInv, [DagNext]_dagVars
  PROVE  Causal' /\ ((KeepsTable /\ facts' = facts) \/ \E id, e : GainsEvent(id, e))
<1>1. ASSUME NEW p \in Proc, NEW id \in Id, AddVertex(p, id)
      PROVE  Causal' /\ KeepsTable /\ facts' = facts
  <2>1. id \in Vertices => past[id] = {id} \cup History(Parents(id)) BY DEF GossipInv, EventsOK
  <2> QED BY <1>1, <2>1, AdmittingIsCausal DEF GossipInv, AddVertex
<1>2. CASE \/ UNCHANGED dagVars
           \/ \E p \in Proc :
                \/ \E block \in Block : QueueBlock(p, block)
                \/ \E id \in Id : ReceiveVertex(p, id)
                \/ CorruptProcess(p)
                \/ \E id \in Id, e \in EventRecord : GarbleVertex(p, id, e)
  BY <1>2, OtherStepsAreCausal
  DEF GossipInv, dagVars, QueueBlock, Enqueue, ReceiveVertex, CorruptProcess, GarbleVertex
<1> QED BY <1>1, <1>2, CreatingGainsEvent DEF DagNext

-----------------------------------------------------------------------------
(* The facts of a new event, one by one.                                   *)
Ancestors(e) == past[e.selfParent] \cup past[e.otherParent]

Forkers(e) == ForkersOf(e, Ancestors(e), Line(e.selfParent))

Inherited(e) == Max({Frame(e.selfParent), Frame(e.otherParent)})

SeenBy(e, f) == StronglySeen(e, Ancestors(e), Forkers(e), f)

IsFirst(id) ==
  /\ past'[id] = {id} /\ Line(id)' = {id} /\ Frame(id)' = 1 /\ facts'[id].refs = {}

IsLater(id, e) ==
  /\ e.selfParent \in Vertices /\ e.otherParent \in Vertices
  /\ past'[id] = {id} \cup Ancestors(e)
  /\ Line(id)' = Line(e.selfParent) \cup {id}
  /\ facts'[id].forkers = Forkers(e)
  /\ Frame(id)' = IF HasQuorum(SeenBy(e, Inherited(e))) THEN Inherited(e) + 1 ELSE Inherited(e)
  /\ IsWitness(id)' <=> Frame(id)' > Frame(e.selfParent)
  /\ facts'[id].refs = IF Frame(id)' = Frame(e.selfParent) THEN {} ELSE SeenBy(e, Frame(id)' - 1)

LEMMA InheritedFrame ==
  ASSUME FramesRise, NEW e, e.selfParent \in Vertices, e.otherParent \in Vertices
  PROVE  /\ Inherited(e) \in Nat \ {0}
         /\ Inherited(e) \in {Frame(e.selfParent), Frame(e.otherParent)}
         /\ Frame(e.selfParent) <= Inherited(e) /\ Frame(e.otherParent) <= Inherited(e)
<1> DEFINE S == {Frame(e.selfParent), Frame(e.otherParent)}
<1>1. S \in SUBSET Nat /\ 0 \notin S BY DEF FramesRise
<1>2. PICK m \in S : \A k \in S : k <= m BY <1>1
<1>3. Max(S) = m BY <1>1, <1>2, MaxIs, Zenon
<1> QED BY <1>1, <1>2, <1>3 DEF Inherited

LEMMA NewEvent ==
  ASSUME GossipInv, NEW id, NEW e, GainsEvent(id, e)
  PROVE  IF e.selfParent = None THEN IsFirst(id) ELSE IsLater(id, e)
<1>1. CASE e.selfParent = None
  <2>1. ParentsOf(e) = {} BY <1>1 DEF GainsEvent, WellFormed, ParentsOf
  <2> QED BY <1>1, <2>1 DEF GainsEvent, GrowsTable, History, IsFirst, FirstFacts, Line, Frame
<1>2. CASE e.selfParent # None
  <2>1. ParentsOf(e) = {e.selfParent, e.otherParent} BY <1>2 DEF GainsEvent, WellFormed, ParentsOf
  <2>2. e.selfParent \in Vertices /\ e.otherParent \in Vertices /\ past'[id] = {id} \cup Ancestors(e)
    BY <2>1 DEF GainsEvent, GrowsTable, History, Ancestors
  <2>3. facts'[id] = LaterFacts(id, e) BY <1>2 DEF GainsEvent
  <2>4. /\ Line(id)' = Line(e.selfParent) \cup {id}
        /\ facts'[id].forkers = Forkers(e)
        /\ Frame(id)' = IF HasQuorum(SeenBy(e, Inherited(e))) THEN Inherited(e) + 1 ELSE Inherited(e)
        /\ IsWitness(id)' <=> Frame(id)' > Frame(e.selfParent)
        /\ facts'[id].refs = IF Frame(id)' = Frame(e.selfParent) THEN {}
                             ELSE IF Frame(id)' > Inherited(e) THEN SeenBy(e, Inherited(e))
                             ELSE SeenBy(e, Frame(id)' - 1)
    BY <2>3 DEF LaterFacts, Line, Frame, IsWitness, Forkers, SeenBy, Inherited, Ancestors
  <2>5. Inherited(e) \in Nat BY <2>2, InheritedFrame DEF GossipInv
  <2> QED BY <1>2, <2>2, <2>4, <2>5 DEF IsLater
<1> QED BY <1>1, <1>2

(* Nothing that is known of an event ever changes.                         *)
EventsKept == \A x \in Vertices : vertex'[x] = vertex[x] /\ past'[x] = past[x] /\ facts'[x] = facts[x]

LEMMA OldEvents ==
  ASSUME NEW id, NEW e, GainsEvent(id, e)
  PROVE  /\ EventsKept /\ Vertices' = Vertices \cup {id} /\ id \notin Vertices
         /\ Creator(id)' = e.creator
         /\ \A x \in Vertices :
              /\ past'[x] = past[x] /\ facts'[x] = facts[x] /\ Creator(x)' = Creator(x)
              /\ Line(x)' = Line(x) /\ Frame(x)' = Frame(x) /\ IsWitness(x)' = IsWitness(x)
BY DEF GainsEvent, GrowsTable, EventsKept, Creator, Line, Frame, IsWitness

LEMMA SightKept ==
  ASSUME PastIsClosed, EventsKept, NEW x \in Vertices, NEW w \in Vertices
  PROVE  StronglySees(x, w)' <=> StronglySees(x, w)
<1>1. PICK S : S = {y \in past[x] : Sees(y, w)} OBVIOUS
<1>2. S = {y \in past[x] : Sees(y, w)}' BY <1>1 DEF PastIsClosed, EventsKept, Sees, Creator
<1>3. \A y \in S : vertex'[y] = vertex[y] BY <1>1 DEF PastIsClosed, EventsKept
<1>4. HasQuorum(S)' <=> HasQuorum(S) BY <1>3, CreatorsStable
<1> QED BY <1>1, <1>2, <1>4, Zenon DEF StronglySees
=============================================================================
