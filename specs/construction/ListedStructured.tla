-------------------------- MODULE ListedStructured --------------------------
(* Rounds over plain broadcast, in which a vertex lists at most one parent *)
(* of each creator, its own first. A process may jump over rounds, and a   *)
(* Byzantine one may fill a position many times.                           *)
(*                                                                         *)
(* A process forgets the rounds up to its floor. The tables `vertex' and   *)
(* `past' stay whole, as ghosts; `dag' and `buffer' hold only what a node  *)
(* keeps.                                                                  *)
EXTENDS LocalDags

ProtocolConstruction == "listed-structured"

VARIABLES
  certifies,  \* id -> the vertices for which it is a certificate
  round,      \* process -> the round of its newest vertex
  newest,     \* process -> that vertex, which may have left its DAG
  linked,     \* process -> creator -> the highest round that it has linked, or -1
  floor       \* process -> the highest round that it has forgotten, or 0

ownVars == <<round, newest, linked>>
dagVars == <<faulty, vertex, past, certifies, malformed, queue, buffer, dag, ownVars, floor>>

(* Process p's vertex of round 0 has the id p.                             *)
Genesis == Proc

VertexRecord == [creator : Int, round : Nat, block : Block, parents : Seq(Id), time : Nat]

Round(v) == vertex[v].round

Parents(v) == Values(vertex[v].parents)

InRound(S, r) == {v \in S : Round(v) = r}

Above(S, r) == {v \in S : Round(v) > r}

At(S, creator, r) == {v \in S : Round(v) = r /\ Creator(v) = creator}

SamePosition(u, v) == Round(u) = Round(v) /\ Creator(u) = Creator(v)

TopOf(S) == Max({Round(v) : v \in S})

DagInit ==
  /\ LocalDagsInit(
       [p \in Genesis |-> [creator |-> p, round |-> 0, block |-> "", parents |-> <<>>, time |-> 0]])
  /\ certifies = [v \in Genesis |-> {}]
  /\ round = [p \in Proc |-> 0]
  /\ newest = [p \in Proc |-> p]
  /\ linked = [p \in Proc |-> [c \in Proc |-> -1]]
  /\ floor = [p \in Proc |-> 0]

(* Nobody can name a vertex that does not exist yet: an id is a hash.      *)
ParentsExist(v) == Values(v.parents) \subseteq Vertices

OwnParentIsFirst(v) == v.parents # <<>> /\ Creator(v.parents[1]) = v.creator

OneParentPerCreator(v) ==
  \A i, j \in DOMAIN v.parents : i < j => Creator(v.parents[i]) # Creator(v.parents[j])

ParentsAreOlder(v) == \A u \in Values(v.parents) : Round(u) < v.round

Default_EnoughParents(S) == HasQuorum(S)

\* Rule: Whether a vertex may have just these parents in the round before its own.
EnoughParents(S) == Default_EnoughParents(S)

WellFormed(v) ==
  /\ OwnParentIsFirst(v)
  /\ OneParentPerCreator(v)
  /\ ParentsAreOlder(v)
  /\ EnoughParents(InRound(Values(v.parents), v.round - 1))

Default_EnoughToCertify(votes) == HasQuorum(votes)

\* Rule: Whether a vertex with these votes among its parents is a certificate.
EnoughToCertify(votes) == Default_EnoughToCertify(votes)

(* A vertex votes for its parents of the round before. The new vertex v is *)
(* a certificate for whatever enough of its parents vote for.              *)
CertifiedBy(v) ==
  LET voters == InRound(Values(v.parents), v.round - 1)
  IN  {u \in InRound(UNION {Parents(w) : w \in voters}, v.round - 2) :
         EnoughToCertify({w \in voters : u \in Parents(w)})}

Publish(id, v) ==
  /\ Record(id, v, Values(v.parents))
  /\ certifies' = Put(certifies, id, CertifiedBy(v))

(* The round after the highest in which p has enough parents.              *)
Clock(p) ==
  LET top == TopOf(dag[p]) IN IF EnoughParents(InRound(dag[p], top)) THEN top + 1 ELSE top

(* Of each other creator, the newest vertex below round r, if p has linked *)
(* none as new. Between two of one round, the higher id wins.              *)
Default_OtherParents(p, r) ==
  LET fresh == {v \in dag[p] : Creator(v) # p /\ Round(v) < r /\ Round(v) > linked[p][Creator(v)]}
  IN  {v \in fresh : \A u \in fresh :
         Creator(u) = Creator(v) => (Round(u) < Round(v) \/ (Round(u) = Round(v) /\ u <= v))}

\* Rule: The parents of other creators that p gives its vertex of round r.
OtherParents(p, r) == Default_OtherParents(p, r)

(* S, which has one vertex at most of a creator, listed by creator.        *)
ByCreator(S) ==
  [i \in 1..Cardinality(S) |->
     CHOOSE v \in S : Cardinality({u \in S : Creator(u) <= Creator(v)}) = i]

NextVertex(p, r, time) ==
  [creator |-> p,
   round   |-> r,
   block   |-> IF queue[p] = <<>> THEN "" ELSE Head(queue[p]),
   parents |-> <<newest[p]>> \o ByCreator(OtherParents(p, r)),
   time    |-> time]

-----------------------------------------------------------------------------
QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED <<certifies, ownVars, floor>>

(* When its clock is past its last vertex, p makes one in the clock's      *)
(* round. It goes through p's own buffer, so there is one way into a DAG.  *)
MakeVertex(p, id, time) ==
  /\ p \in Correct
  /\ time \in Nat
  /\ Clock(p) > round[p]
  /\ \E v \in {NextVertex(p, Clock(p), time)} :
       /\ Publish(id, v)
       /\ round' = [round EXCEPT ![p] = v.round]
       /\ linked' = [linked EXCEPT ![p] =
            [c \in Proc |-> Max({@[c]} \cup {Round(u) : u \in {u \in Values(v.parents) : Creator(u) = c}})]]
  /\ newest' = [newest EXCEPT ![p] = id]
  /\ Buffer(p, id)
  /\ queue' = [queue EXCEPT ![p] = IF @ = <<>> THEN @ ELSE Tail(@)]
  /\ UNCHANGED <<faulty, malformed, dag, floor>>

(* A vertex that comes too late is dropped, which changes nothing.         *)
IsTooLate(p, id) == p \in Correct /\ id \in Vertices /\ id \notin Genesis /\ Round(id) <= floor[p]

ReceiveVertex(p, id) ==
  IF IsTooLate(p, id) THEN UNCHANGED dagVars
  ELSE id \notin Genesis /\ Accept(p, id) /\ UNCHANGED <<certifies, ownVars, floor>>

(* A vertex waits only for its parents above the floor.                    *)
AddVertex(p, id) ==
  /\ id \in buffer[p]
  /\ Admit(p, id, Above(Parents(id), floor[p]))
  /\ UNCHANGED <<certifies, ownVars, floor>>

(* p forgets the rounds up to r. The protocol says when it may.            *)
RaiseFloor(p, r) ==
  /\ p \in Correct
  /\ r > floor[p]
  /\ floor' = [floor EXCEPT ![p] = r]
  /\ dag' = [dag EXCEPT ![p] = Above(@, r)]
  /\ buffer' = [buffer EXCEPT ![p] = Above(@, r)]
  /\ UNCHANGED <<faulty, vertex, past, certifies, malformed, queue, ownVars>>

CorruptProcess(p) == Defect(p) /\ UNCHANGED <<certifies, ownVars, floor>>

(* Byzantine p makes a well-formed vertex, with any block, parents and     *)
(* time.                                                                   *)
ForgeVertex(p, id, v) ==
  /\ p \in faulty
  /\ v.creator = p
  /\ (ParentsExist(v) /\ WellFormed(v)) = TRUE
  /\ Publish(id, v)
  /\ UNCHANGED <<faulty, malformed, queue, buffer, dag, ownVars, floor>>

(* It cannot sign for another member, but may pose as a stranger.          *)
GarbleVertex(p, id, v) ==
  /\ v.creator \notin Proc \ {p}
  /\ (ParentsExist(v) /\ ~WellFormed(v)) = TRUE
  /\ RecordMalformed(p, id, v)
  /\ UNCHANGED <<faulty, vertex, past, certifies, queue, buffer, dag, ownVars, floor>>

-----------------------------------------------------------------------------
(* One vertex at most of a position has a certificate anywhere.            *)
CertificateConsistency ==
  LET certified == UNION Values(certifies)
  IN  Cardinality({<<Round(v), Creator(v)>> : v \in certified}) = Cardinality(certified)

(* Above its floor, a DAG holds the whole history of its vertices.         *)
WholeAboveFloor ==
  \A p \in Correct : \A v \in dag[p] : Above(Parents(v), floor[p]) \subseteq dag[p]
=============================================================================
