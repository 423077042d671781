------------------------- MODULE ReliableStructured -------------------------
(* Rounds over reliable broadcast: a process gets one message per round    *)
(* through, so no position ever holds two vertices. Only that guarantee is *)
(* modelled; nothing forces a message to arrive.                           *)
EXTENDS Rounds

ProtocolConstruction == "reliable-structured"

VARIABLE strongPast  \* id -> the vertex and all it has a path of strong edges to

dagVars == <<faulty, vertex, past, malformed, queue, buffer, dag, round, strongPast>>

DagInit == RoundsInit /\ strongPast = [v \in Genesis |-> {v}]

(* p has not broadcast in round r. A malformed message uses the round up.  *)
MayBroadcast(p, r) ==
  /\ At(Vertices, p, r) = {}
  /\ \A m \in DOMAIN malformed : malformed[m].sender = p => malformed[m].vertex.round # r

RecordStrongPast(id) ==
  strongPast' = Put(strongPast, id, {id} \cup UNION {strongPast[u] : u \in vertex'[id].strong})

QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED <<round, strongPast>>

MakeVertex(p, id) == EnterRound(p, id) /\ RecordStrongPast(id)

ReceiveVertex(p, id) == Accept(p, id) /\ UNCHANGED <<round, strongPast>>

(* A vertex of a round that p has not reached waits in the buffer.         *)
Default_MayAdmitVertex(p, id) == Round(id) <= round[p]

\* Rule: Whether p adds a buffered vertex as soon as it has its parents.
MayAdmitVertex(p, id) == Default_MayAdmitVertex(p, id)

AddVertex(p, id) ==
  /\ id \in buffer[p]
  /\ MayAdmitVertex(p, id)
  /\ Admit(p, id, Parents(id))
  /\ UNCHANGED <<round, strongPast>>

CorruptProcess(p) == Defect(p) /\ UNCHANGED <<round, strongPast>>

ForgeVertex(p, id, v) ==
  /\ MayBroadcast(p, v.round)
  /\ Fabricate(p, id, v)
  /\ RecordStrongPast(id)

(* Byzantine p broadcasts a malformed vertex, or one in another's name.    *)
GarbleVertex(p, id, v) ==
  /\ ParentsExist(v)
  /\ ~(v.creator = p /\ WellFormed(v))
  /\ MayBroadcast(p, v.round)
  /\ RecordMalformed(p, id, v)
  /\ UNCHANGED <<faulty, vertex, past, queue, buffer, dag, round, strongPast>>

DagNext ==
  \E p \in Proc :
    \/ \E block \in Block : QueueBlock(p, block)
    \/ \E id \in Id : MakeVertex(p, id) \/ ReceiveVertex(p, id) \/ AddVertex(p, id)
    \/ CorruptProcess(p)
    \/ \E id \in Id, v \in VertexRecord : ForgeVertex(p, id, v) \/ GarbleVertex(p, id, v)

DagSpec == DagInit /\ [][DagNext]_dagVars

-----------------------------------------------------------------------------
(* Correct processes that both fill a position fill it with one vertex.    *)
DagConsistency == \A u, v \in Held : SamePosition(u, v) => u = v

(* Where vertices held by correct processes refer to one position, they    *)
(* refer to one vertex.                                                    *)
ReferenceConsistency ==
  LET referenced == UNION {Parents(v) : v \in Held}
  IN  \A u, v \in referenced : SamePosition(u, v) => u = v
=============================================================================
