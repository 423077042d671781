------------------------- MODULE ChainedStructured --------------------------
(* Rounds over plain broadcast, with no genesis. Each vertex stands on one *)
(* of its creator in the round before, so nobody skips a round, and has at *)
(* most one parent of each creator. A Byzantine process may fork its       *)
(* chain, and every fork is kept. The sender does not matter.              *)
EXTENDS LocalDags

ProtocolConstruction == "chained-structured"

VARIABLES
  round,  \* process -> the round of its newest vertex, at first -1
  layer,  \* round -> its vertices, so that no step goes through the whole history
  spare   \* process -> the forks that entered its DAG after another of their creator and round

dagVars == <<faulty, vertex, past, malformed, queue, buffer, dag, round, layer, spare>>

DagInit ==
  /\ LocalDagsInit(EmptyTable)
  /\ round = [p \in Proc |-> -1]
  /\ layer = EmptyTable
  /\ spare = [p \in Proc |-> {}]

VertexRecord ==
  [creator : Proc, round : Nat, block : Block, strong : SUBSET Id, weak : SUBSET Id]

Round(v) == vertex[v].round

Strong(v) == vertex[v].strong

Parents(v) == Strong(v) \cup vertex[v].weak

Layer(r) == IF r \in DOMAIN layer THEN layer[r] ELSE {}

InRound(S, r) == {v \in Layer(r) : v \in S}

At(S, creator, r) == {v \in InRound(S, r) : Creator(v) = creator}

Default_HasRequiredParents(creator, strong) == HasQuorum(strong) /\ creator \in Creators(strong)

\* Rule: Whether a vertex of this creator, above round 0, may have just these strong parents.
HasRequiredParents(creator, strong) == Default_HasRequiredParents(creator, strong)

OnePerCreator(S) == Cardinality(Creators(S)) = Cardinality(S)

(* No round is below 0, so a vertex of round 0 has no parents.             *)
ParentsFitRounds(v) ==
  /\ \A u \in v.strong : Round(u) = v.round - 1
  /\ \A u \in v.weak : Round(u) < v.round - 1

WellFormed(v) ==
  /\ v.round = 0 \/ HasRequiredParents(v.creator, v.strong)
  /\ ParentsFitRounds(v)
  /\ OnePerCreator(v.strong \cup v.weak)

(* Nobody can name a vertex that does not exist yet: an id is a hash.      *)
IsMessageOf(p, v) == p \in faulty /\ v.creator = p /\ (v.strong \cup v.weak) \subseteq Vertices

(* The creator's vertices in the highest round, up to r, in which S has    *)
(* any. A chain has no gaps, so there is one such depth.                   *)
Latest(S, creator, r) ==
  LET Has(k) == At(S, creator, k) # {}
      depth  == CHOOSE d \in 0..r : Has(r - d) /\ (d = 0 \/ ~Has(r - d + 1))
  IN  IF \E k \in 0..r : Has(k) THEN At(S, creator, r - depth) ELSE {}

Default_LinkedFork(p, forks) == CHOOSE u \in forks : u \notin spare[p]

\* Rule: Which of a creator's vertices in one round p takes as a parent.
LinkedFork(p, forks) == Default_LinkedFork(p, forks)

(* The vertex that p would make now. It does not wait for a block.         *)
NextVertex(p) ==
  LET links == {LinkedFork(p, forks) : forks \in {Latest(dag[p], c, round[p]) : c \in Proc} \ {{}}}
  IN  [creator |-> p,
       round   |-> round[p] + 1,
       block   |-> IF queue[p] = <<>> THEN "" ELSE Head(queue[p]),
       strong  |-> {u \in links : Round(u) = round[p]},
       weak    |-> {u \in links : Round(u) < round[p]}]

MayAdvance(p) == round[p] = -1 \/ HasRequiredParents(p, InRound(dag[p], round[p]))

File(id, v) ==
  /\ Record(id, v, v.strong \cup v.weak)
  /\ layer' = Put(layer, v.round, Layer(v.round) \cup {id})

-----------------------------------------------------------------------------
QueueBlock(p, block) == Enqueue(p, block) /\ UNCHANGED <<round, layer, spare>>

(* The vertex goes through p's own buffer, so there is one way into a DAG. *)
MakeVertex(p, id) ==
  /\ p \in Correct
  /\ MayAdvance(p)
  /\ \E v \in {NextVertex(p)} : File(id, v)
  /\ Buffer(p, id)
  /\ queue' = [queue EXCEPT ![p] = IF @ = <<>> THEN @ ELSE Tail(@)]
  /\ round' = [round EXCEPT ![p] = @ + 1]
  /\ UNCHANGED <<faulty, malformed, dag, spare>>

ReceiveVertex(p, id) == Accept(p, id) /\ UNCHANGED <<round, layer, spare>>

(* A vertex waits for its parents, whatever its round. Of forks that one   *)
(* arrival releases, the least id enters first.                            *)
AddVertex(p, id) ==
  /\ id \in buffer[p]
  /\ Admit(p, id, Parents(id))
  /\ \A u \in At(buffer[p], Creator(id), Round(id)) : u < id => ~(past[u] \subseteq Received(p))
  /\ spare' = IF At(dag[p], Creator(id), Round(id)) = {} THEN spare ELSE [spare EXCEPT ![p] = @ \cup {id}]
  /\ UNCHANGED <<round, layer>>

CorruptProcess(p) == Defect(p) /\ UNCHANGED <<round, layer, spare>>

ForgeVertex(p, id, v) ==
  /\ IsMessageOf(p, v)
  /\ WellFormed(v)
  /\ File(id, v)
  /\ UNCHANGED <<faulty, malformed, queue, buffer, dag, round, spare>>

GarbleVertex(p, id, v) ==
  /\ IsMessageOf(p, v)
  /\ ~WellFormed(v)
  /\ RecordMalformed(p, id, v)
  /\ UNCHANGED <<faulty, vertex, past, queue, buffer, dag, round, layer, spare>>
=============================================================================
