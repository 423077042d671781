------------------------------- MODULE Rounds -------------------------------
(* What the two structured constructions share: vertices come in rounds,   *)
(* and each has a quorum of the round before as its strong parents.        *)
EXTENDS LocalDags

VARIABLE round  \* process -> the round of its newest vertex

(* Process p's vertex of round 0 has the id p.                             *)
Genesis == Proc

VertexRecord ==
  [creator : Proc, round : Nat, block : Block, strong : SUBSET Id, weak : SUBSET Id]

Round(v) == vertex[v].round

Parents(v) == vertex[v].strong \cup vertex[v].weak

InRound(S, r) == {v \in S : Round(v) = r}

At(S, creator, r) == {v \in S : Round(v) = r /\ Creator(v) = creator}

SamePosition(u, v) == Round(u) = Round(v) /\ Creator(u) = Creator(v)

RoundsInit ==
  /\ LocalDagsInit(
       [p \in Genesis |-> [creator |-> p, round |-> 0, block |-> "", strong |-> {}, weak |-> {}]])
  /\ round = [p \in Proc |-> 0]

(* Nobody can name a vertex that does not exist yet: an id is a hash.      *)
ParentsExist(v) == v.strong \subseteq Vertices /\ v.weak \subseteq Vertices

EnoughParents(S) == HasQuorum(S)

(* A process waits until it has such parents, and a vertex without them is *)
(* malformed.                                                              *)
Default_HasRequiredParents(creator, strong) == EnoughParents(strong)

\* Rule: Whether a vertex of this creator may have just these strong parents.
HasRequiredParents(creator, strong) == Default_HasRequiredParents(creator, strong)

Default_MayLinkWeakly(r, u) == Round(u) < r - 1

\* Rule: Whether a vertex of round r may have u as a weak parent.
MayLinkWeakly(r, u) == Default_MayLinkWeakly(r, u)

WellFormed(v) ==
  /\ v.round >= 1
  /\ \A u \in v.strong : Round(u) = v.round - 1
  /\ HasRequiredParents(v.creator, v.strong)
  /\ \A u \in v.weak : MayLinkWeakly(v.round, u)

(* The vertices of S below round r that `strong' does not reach, less      *)
(* those that another such vertex reaches. Taking stragglers newest round  *)
(* first, and skipping what is reached by then, gives the same set.        *)
Stragglers(S, r, strong) ==
  LET missed == {v \in S \ History(strong) : Round(v) < r /\ MayLinkWeakly(r + 1, v)}
  IN  {v \in missed : \A u \in missed : v \in past[u] => u = v}

(* The vertex that p would make now.                                       *)
NextVertex(p) ==
  LET strong == InRound(dag[p], round[p])
  IN  [creator |-> p,
       round   |-> round[p] + 1,
       block   |-> Head(queue[p]),
       strong  |-> strong,
       weak    |-> Stragglers(dag[p], round[p], strong)]

(* With a block and a quorum in its round, p makes its next vertex. It     *)
(* goes through p's own buffer, so there is one way into a DAG.            *)
EnterRound(p, id) ==
  /\ p \in Correct
  /\ queue[p] # <<>>
  /\ HasRequiredParents(p, InRound(dag[p], round[p]))
  /\ \E v \in {NextVertex(p)} : Record(id, v, v.strong \cup v.weak)
  /\ Buffer(p, id)
  /\ queue' = [queue EXCEPT ![p] = Tail(@)]
  /\ round' = [round EXCEPT ![p] = @ + 1]
  /\ UNCHANGED <<faulty, malformed, dag>>

(* Byzantine p makes a well-formed vertex, with any block and parents.     *)
Fabricate(p, id, v) ==
  /\ p \in faulty
  /\ v.creator = p
  /\ ParentsExist(v)
  /\ WellFormed(v)
  /\ Record(id, v, v.strong \cup v.weak)
  /\ UNCHANGED <<faulty, malformed, queue, buffer, dag, round>>

(* The key by which a batch of vertices is sorted.                         *)
RoundOrder(v) == <<Round(v), Creator(v), v>>
=============================================================================
