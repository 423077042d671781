----------------------------- MODULE LocalDags -----------------------------
(* What all three constructions share: the table of vertices, and each     *)
(* process's buffer and DAG.                                               *)
(*                                                                         *)
(* A vertex is an id into an append-only table. The id plays the part of a *)
(* content hash: whoever has the id has the same causal history.           *)
(*                                                                         *)
(* There are no channels. A process may receive any vertex of the table at *)
(* any time, or never, which covers delay, reordering, loss, and a         *)
(* Byzantine process that sends to some only.                              *)
EXTENDS Faults, Sequences, Tables

CONSTANT Block

VARIABLES
  vertex,     \* id -> a well-formed vertex; every kind has a creator and a block
  past,       \* id -> the vertex and all it has a path to
  malformed,  \* id -> [sender, vertex], for messages that must be rejected
  queue,      \* process -> blocks that wait for a vertex
  buffer,     \* process -> vertices received but not yet in the DAG
  dag         \* process -> its local DAG, as a set of vertices

Id == Nat \ {0}

Vertices == DOMAIN vertex

Creator(v) == vertex[v].creator

Creators(S) == {Creator(v) : v \in S}

HasQuorum(S) == IsQuorum(Creators(S))

History(S) == UNION {past[v] : v \in S}

IsFresh(id) == id \in Id /\ id \notin Vertices /\ id \notin DOMAIN malformed

Received(p) == dag[p] \cup buffer[p]

(* Every vertex that is in the DAG of some correct process.                *)
Held == UNION {dag[p] : p \in Correct}

(* All processes start with the parentless vertices of the table `first'.  *)
LocalDagsInit(first) ==
  /\ FaultsInit
  /\ vertex = first
  /\ past = [v \in DOMAIN first |-> {v}]
  /\ malformed = EmptyTable
  /\ queue = [p \in Proc |-> <<>>]
  /\ buffer = [p \in Proc |-> {}]
  /\ dag = [p \in Proc |-> DOMAIN first]

-----------------------------------------------------------------------------
(* Parts of steps. Each sets only the variables that it primes.            *)

Record(id, v, parents) ==
  /\ IsFresh(id)
  /\ vertex' = Put(vertex, id, v)
  /\ past' = Put(past, id, {id} \cup History(parents))

RecordMalformed(p, id, v) ==
  /\ p \in faulty
  /\ IsFresh(id)
  /\ malformed' = Put(malformed, id, [sender |-> p, vertex |-> v])

Buffer(p, id) == buffer' = [buffer EXCEPT ![p] = @ \cup {id}]

-----------------------------------------------------------------------------
(* Steps. A construction adds that its own variables are unchanged.        *)

(* A client hands p a block.                                               *)
Enqueue(p, block) ==
  /\ p \in Correct
  /\ queue' = [queue EXCEPT ![p] = Append(@, block)]
  /\ UNCHANGED <<faulty, vertex, past, malformed, buffer, dag>>

(* A well-formed vertex reaches p for the first time.                      *)
Accept(p, id) ==
  /\ p \in Correct
  /\ id \in Vertices
  /\ id \notin dag[p]
  /\ id \notin buffer[p]
  /\ Buffer(p, id)
  /\ UNCHANGED <<faulty, vertex, past, malformed, queue, dag>>

(* A buffered vertex enters the DAG, after all its parents.                *)
Admit(p, id, parents) ==
  /\ p \in Correct
  /\ id \in buffer[p]
  /\ parents \subseteq dag[p]
  /\ dag' = [dag EXCEPT ![p] = @ \cup {id}]
  /\ buffer' = [buffer EXCEPT ![p] = @ \ {id}]
  /\ UNCHANGED <<faulty, vertex, past, malformed, queue>>

Defect(p) ==
  /\ TurnByzantine(p)
  /\ UNCHANGED <<vertex, past, malformed, queue, buffer, dag>>

-----------------------------------------------------------------------------
(* Three things may happen to a process that must change nothing.          *)

(* A vertex that p has, or made, comes again. Starting vertices are never  *)
(* sent, so the construction names them.                                   *)
CanGetAgain(p, id, unsent) ==
  /\ p \in Correct
  /\ id \in dag[p] \/ id \in buffer[p]
  /\ id \notin unsent

CanGetMalformed(p, id) == p \in Correct /\ id \in DOMAIN malformed

(* All that a process holds is durable.                                    *)
CanRestart(p) == p \in Correct
=============================================================================
