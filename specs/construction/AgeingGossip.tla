---------------------------- MODULE AgeingGossip ----------------------------
(* Gossip in which events grow old. An event has a self-parent and an      *)
(* other-parent, and a Byzantine process may fork its own line. Each event *)
(* carries a birth round: the round that its creator was then waiting to   *)
(* decide. A process holds an event back while it is born after the round  *)
(* that the process waits for, and forgets it once it is born below the    *)
(* process's floor. The protocol says what both are.                       *)
EXTENDS LocalDags

ProtocolConstruction == "unreliable-unstructured"

VARIABLES
  born,    \* birth round -> its events
  latest,  \* process -> the newest event that it made while correct, or None
  floor    \* process -> the least birth round that it keeps

dagVars == <<faulty, vertex, past, malformed, queue, buffer, dag, born, latest, floor>>

(* In place of a parent: a first event has neither.                        *)
None == 0

(* The block of an event that carries none.                                *)
NoBlock == ""

(* An event repeats its parents' birth rounds, so that a process can tell  *)
(* that a parent which it lacks is too old to wait for.                    *)
EventRecord ==
  [creator : Proc, time : Nat, block : Block \cup {NoBlock}, selfParent : Nat, otherParent : Nat,
   birthRound : Nat, selfBirthRound : Nat, otherBirthRound : Nat]

ParentsOf(e) == {e.selfParent, e.otherParent} \ {None}

Parents(x) == ParentsOf(vertex[x])

Time(x) == vertex[x].time

Birth(x) == IF x = None THEN 0 ELSE vertex[x].birthRound

BornIn(b) == IF b \in DOMAIN born THEN born[b] ELSE {}

IsAncient(p, x) == vertex[x].birthRound < floor[p]

Event(creator, time, block, self, other, birth) ==
  [creator |-> creator, time |-> time, block |-> block, selfParent |-> self, otherParent |-> other,
   birthRound |-> birth, selfBirthRound |-> Birth(self), otherBirthRound |-> Birth(other)]

(* What an event says of its parents is true, even in a malformed one.     *)
NamesItsParents(e) ==
  /\ ParentsOf(e) \subseteq Vertices
  /\ e.selfBirthRound = Birth(e.selfParent)
  /\ e.otherBirthRound = Birth(e.otherParent)

WellFormed(e) ==
  /\ e.birthRound >= Max({1, e.selfBirthRound, e.otherBirthRound})
  /\ IF e.selfParent = None \/ e.otherParent = None
     THEN e.selfParent = e.otherParent
     ELSE /\ Creator(e.selfParent) = e.creator
          /\ Creator(e.otherParent) # e.creator
          /\ Time(e.selfParent) < e.time

DagInit ==
  /\ LocalDagsInit(EmptyTable)
  /\ born = EmptyTable
  /\ latest = [p \in Proc |-> None]
  /\ floor = [p \in Proc |-> 1]

RecordEvent(id, e) ==
  /\ NamesItsParents(e)
  /\ WellFormed(e)
  /\ Record(id, e, ParentsOf(e))
  /\ born' = Put(born, e.birthRound, BornIn(e.birthRound) \cup {id})

-----------------------------------------------------------------------------
QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED <<born, latest, floor>>

(* p makes its first event, or one on top of its newest, however old that  *)
(* is, and of an event of another creator in its DAG. It takes the oldest  *)
(* waiting block, and goes through p's own buffer.                         *)
MakeEvent(p, id, other, time, pending) ==
  /\ p \in Correct
  /\ other \in dag[p] \cup {None}
  /\ \E e \in {Event(p, time, IF queue[p] = <<>> THEN NoBlock ELSE Head(queue[p]),
                     latest[p], other, pending)} : RecordEvent(id, e)
  /\ Buffer(p, id)
  /\ queue' = [queue EXCEPT ![p] = IF @ = <<>> THEN @ ELSE Tail(@)]
  /\ latest' = [latest EXCEPT ![p] = id]
  /\ UNCHANGED <<faulty, malformed, dag, floor>>

IsDropped(p, id) == p \in Correct /\ id \in Vertices /\ IsAncient(p, id)

ReceiveVertex(p, id) ==
  IF IsDropped(p, id) THEN UNCHANGED dagVars ELSE Accept(p, id) /\ UNCHANGED <<born, latest, floor>>

AddVertex(p, id, pending) ==
  /\ id \in buffer[p]
  /\ Birth(id) \in floor[p]..pending
  /\ Admit(p, id, {x \in Parents(id) : ~IsAncient(p, x)})
  /\ UNCHANGED <<born, latest, floor>>

RaiseFloor(p, to) ==
  /\ p \in Correct
  /\ floor[p] < to
  /\ floor' = [floor EXCEPT ![p] = to]
  /\ dag' = [dag EXCEPT ![p] = {x \in @ : Birth(x) >= to}]
  /\ buffer' = [buffer EXCEPT ![p] = {x \in @ : Birth(x) >= to}]
  /\ UNCHANGED <<faulty, vertex, past, malformed, queue, born, latest>>

CorruptProcess(p) == Defect(p) /\ UNCHANGED <<born, latest, floor>>

(* Byzantine p makes a well-formed event on any of its events, or on none. *)
ForgeVertex(p, id, e) ==
  /\ p \in faulty
  /\ e.creator = p
  /\ RecordEvent(id, e)
  /\ UNCHANGED <<faulty, malformed, queue, buffer, dag, latest, floor>>

GarbleVertex(p, id, e) ==
  /\ e.creator = p
  /\ NamesItsParents(e)
  /\ ~WellFormed(e)
  /\ RecordMalformed(p, id, e)
  /\ UNCHANGED <<faulty, vertex, past, queue, buffer, dag, born, latest, floor>>
=============================================================================
