----------------------- MODULE UnreliableUnstructured -----------------------
(* Gossip. A vertex, here called an event, has a self-parent and an        *)
(* other-parent, and there are no rounds. A Byzantine process may fork its *)
(* own chain. Frames and witnesses give the graph layers, and strongly     *)
(* seeing picks at most one witness per creator and frame.                 *)
EXTENDS LocalDags

ProtocolConstruction == "unreliable-unstructured"

(* What follows from an event's ancestors, worked out when it is made:     *)
(*   line     the event and its self-ancestors                             *)
(*   forkers  the creators of which its ancestors hold a fork              *)
(*   frame    from 1                                                       *)
(*   witness  whether it is a witness                                      *)
(*   refs     of a witness: those of the frame before that it strongly sees*)
(*   height   the number of events on its longest path to a first event    *)
VARIABLE facts

dagVars == <<faulty, vertex, past, malformed, queue, buffer, dag, facts>>

(* In place of a parent: a first event has neither.                        *)
None == 0

(* The block of an event that carries none.                                *)
NoBlock == ""

EventRecord ==
  [creator : Proc, time : Nat, block : Block \cup {NoBlock}, selfParent : Nat, otherParent : Nat]

ParentsOf(e) == {e.selfParent, e.otherParent} \ {None}

Parents(x) == ParentsOf(vertex[x])

Time(x) == vertex[x].time

Frame(x) == facts[x].frame

IsWitness(x) == facts[x].witness

By(S, creator) == {x \in S : Creator(x) = creator}

WitnessesOf(S, f) == {x \in S : IsWitness(x) /\ Frame(x) = f}

DagInit == LocalDagsInit(EmptyTable) /\ facts = EmptyTable

Default_MayBeOtherParent(creator, x) == Creator(x) # creator

\* Rule: Whether an event of this creator may have x as its other-parent.
MayBeOtherParent(creator, x) == Default_MayBeOtherParent(creator, x)

WellFormed(e) ==
  IF e.selfParent = None \/ e.otherParent = None
  THEN e.selfParent = e.otherParent
  ELSE /\ Creator(e.selfParent) = e.creator
       /\ MayBeOtherParent(e.creator, e.otherParent)
       /\ Time(e.selfParent) < e.time

-----------------------------------------------------------------------------
(* The facts of a new event e, which is not in the table yet.              *)

(* Events of one creator are free of forks if they lie on one line.        *)
OnOneLine(S) == S = {} \/ \E top \in S : S \subseteq facts[top].line

ForkersOf(e, ancestors, selfAncestors) ==
  {c \in Proc : IF c = e.creator THEN ~(By(ancestors, c) \subseteq selfAncestors)
                                 ELSE ~OnOneLine(By(ancestors, c))}

(* y is an ancestor of x, and x's ancestors hold no fork by y's creator.   *)
Sees(x, y) == y \in past[x] /\ Creator(y) \notin facts[x].forkers

EnoughSeers(creators) == IsQuorum(creators)

(* The witnesses of frame f that e strongly sees: a quorum of its          *)
(* ancestors, e among them, sees each.                                     *)
Default_StronglySeen(e, ancestors, forkers, f) ==
  LET recent == {x \in ancestors : Frame(x) >= f}
  IN  {w \in WitnessesOf(recent, f) :
         EnoughSeers(Creators({x \in recent : Sees(x, w)})
                       \cup (IF Creator(w) \in forkers THEN {} ELSE {e.creator}))}

\* Rule: The witnesses of frame f that a new event e strongly sees; its ancestors leave e out.
StronglySeen(e, ancestors, forkers, f) == Default_StronglySeen(e, ancestors, forkers, f)

FirstFacts(id) ==
  [line |-> {id}, forkers |-> {}, frame |-> 1, witness |-> TRUE, refs |-> {}, height |-> 1]

LaterFacts(id, e) ==
  LET self      == facts[e.selfParent]
      other     == facts[e.otherParent]
      ancestors == past[e.selfParent] \cup past[e.otherParent]
      forkers   == ForkersOf(e, ancestors, self.line)
      inherited == Max({self.frame, other.frame})
      seen      == StronglySeen(e, ancestors, forkers, inherited)
      frame     == IF HasQuorum(seen) THEN inherited + 1 ELSE inherited
  IN  [line    |-> self.line \cup {id},
       forkers |-> forkers,
       frame   |-> frame,
       witness |-> frame > self.frame,
       refs    |-> IF frame = self.frame THEN {}
                   ELSE IF frame > inherited THEN seen
                   ELSE StronglySeen(e, ancestors, forkers, frame - 1),
       height  |-> Max({self.height, other.height}) + 1]

RecordEvent(id, e) ==
  /\ ParentsOf(e) \subseteq Vertices
  /\ WellFormed(e)
  /\ Record(id, e, ParentsOf(e))
  /\ facts' = Put(facts, id, IF e.selfParent = None THEN FirstFacts(id) ELSE LaterFacts(id, e))

-----------------------------------------------------------------------------
QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED facts

(* The newest event of a correct process, or None.                         *)
Latest(p) ==
  LET own == By(Vertices, p)
  IN  IF own = {} THEN None ELSE CHOOSE x \in own : own \subseteq facts[x].line

(* The event that p would make now. It takes the oldest waiting block.     *)
NextEvent(p, other, time) ==
  [creator     |-> p,
   time        |-> time,
   block       |-> IF queue[p] = <<>> THEN NoBlock ELSE Head(queue[p]),
   selfParent  |-> Latest(p),
   otherParent |-> other]

(* p makes its first event, or one on top of its newest and of any event   *)
(* of another creator in its DAG. It goes through p's own buffer.          *)
MakeEvent(p, id, other, time) ==
  /\ p \in Correct
  /\ \E e \in {NextEvent(p, other, time)} : ParentsOf(e) \subseteq dag[p] /\ RecordEvent(id, e)
  /\ Buffer(p, id)
  /\ queue' = [queue EXCEPT ![p] = IF @ = <<>> THEN @ ELSE Tail(@)]
  /\ UNCHANGED <<faulty, malformed, dag>>

ReceiveVertex(p, id) == Accept(p, id) /\ UNCHANGED facts

AddVertex(p, id) == id \in buffer[p] /\ Admit(p, id, Parents(id)) /\ UNCHANGED facts

CorruptProcess(p) == Defect(p) /\ UNCHANGED facts

(* Byzantine p makes a well-formed event on any of its events, or on none. *)
ForgeVertex(p, id, e) ==
  /\ p \in faulty
  /\ e.creator = p
  /\ RecordEvent(id, e)
  /\ UNCHANGED <<faulty, malformed, queue, buffer, dag>>

GarbleVertex(p, id, e) ==
  /\ e.creator = p
  /\ ParentsOf(e) \subseteq Vertices
  /\ ~WellFormed(e)
  /\ RecordMalformed(p, id, e)
  /\ UNCHANGED <<faulty, vertex, past, queue, buffer, dag, facts>>

DagNext ==
  \E p \in Proc :
    \/ \E block \in Block : QueueBlock(p, block)
    \/ \E id \in Id, other \in Nat, time \in Nat : MakeEvent(p, id, other, time)
    \/ \E id \in Id : ReceiveVertex(p, id) \/ AddVertex(p, id)
    \/ CorruptProcess(p)
    \/ \E id \in Id, e \in EventRecord : ForgeVertex(p, id, e) \/ GarbleVertex(p, id, e)

DagSpec == DagInit /\ [][DagNext]_dagVars

-----------------------------------------------------------------------------
(* Witnesses held by correct processes strongly see at most one witness    *)
(* per creator and frame.                                                  *)
StronglySeenConsistency ==
  LET seen == UNION {facts[w].refs : w \in Held}
  IN  \A x, y \in seen : (Frame(x) = Frame(y) /\ Creator(x) = Creator(y)) => x = y
=============================================================================
