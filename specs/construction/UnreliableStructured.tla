------------------------ MODULE UnreliableStructured ------------------------
(* Rounds over plain broadcast. A Byzantine process may fill a position    *)
(* many times and show each process another vertex. Ratification picks at  *)
(* most one of them. Vertices are signed and anyone may relay them, so the *)
(* sender does not matter.                                                 *)
EXTENDS Rounds

ProtocolConstruction == "unreliable-structured"

dagVars == <<faulty, vertex, past, malformed, queue, buffer, dag, round>>

DagInit == RoundsInit

(* There is a path from v to u. A vertex observes itself.                  *)
Observes(v, u) == u \in past[v]

Equivocate(u, v) == Creator(u) = Creator(v) /\ ~Observes(u, v) /\ ~Observes(v, u)

(* The vertices of S that observe u and nothing that equivocates with it.  *)
Approvers(S, u) ==
  LET rivals == {x \in Vertices : Equivocate(u, x)}
  IN  {v \in S : Observes(v, u) /\ \A x \in rivals : ~Observes(v, x)}

Approves(v, u) == Approvers({v}, u) # {}

(* The vertices of S that observe a quorum that approves u.                *)
Ratifiers(S, u) ==
  LET approvers == Approvers(Vertices, u)
  IN  {v \in S : Observes(v, u) /\ HasQuorum(approvers \cap past[v])}

Ratifies(v, u) == Ratifiers({v}, u) # {}

RatifiedIn(S, u) == Ratifiers(S, u) # {}

QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED round

(* A correct process's vertex observes its previous one.                   *)
BuildsOnOwn(p) == At(dag[p], p, round[p]) # {}

MakeVertex(p, id) == BuildsOnOwn(p) /\ EnterRound(p, id)

ReceiveVertex(p, id) == Accept(p, id) /\ UNCHANGED round

(* A vertex waits for its parents only, whatever its round.                *)
Default_MayAdmitVertex(p, id) == TRUE

\* Rule: Whether p adds a buffered vertex as soon as it has its parents.
MayAdmitVertex(p, id) == Default_MayAdmitVertex(p, id)

AddVertex(p, id) ==
  id \in buffer[p] /\ MayAdmitVertex(p, id) /\ Admit(p, id, Parents(id)) /\ UNCHANGED round

CorruptProcess(p) == Defect(p) /\ UNCHANGED round

ForgeVertex(p, id, v) == Fabricate(p, id, v)

GarbleVertex(p, id, v) ==
  /\ v.creator = p
  /\ ParentsExist(v)
  /\ ~WellFormed(v)
  /\ RecordMalformed(p, id, v)
  /\ UNCHANGED <<faulty, vertex, past, queue, buffer, dag, round>>

DagNext ==
  \E p \in Proc :
    \/ \E block \in Block : QueueBlock(p, block)
    \/ \E id \in Id : MakeVertex(p, id) \/ ReceiveVertex(p, id) \/ AddVertex(p, id)
    \/ CorruptProcess(p)
    \/ \E id \in Id, v \in VertexRecord : ForgeVertex(p, id, v) \/ GarbleVertex(p, id, v)

DagSpec == DagInit /\ [][DagNext]_dagVars

-----------------------------------------------------------------------------
(* Over all correct processes, one vertex at most is ratified per position.*)
RatificationConsistency ==
  \A u, v \in Held : (SamePosition(u, v) /\ u # v) => ~(RatifiedIn(Held, u) /\ RatifiedIn(Held, v))
=============================================================================
