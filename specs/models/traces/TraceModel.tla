----------------------------- MODULE TraceModel -----------------------------
(* What the five trace models share. A trace model narrows a protocol's    *)
(* Next to finite menus of arguments, and says how to schedule them and    *)
(* when to stop. It changes no rule: every step is a step of Next.         *)
EXTENDS LocalDags, Delivery

CONSTANT Batches  \* a trace ends when every correct process has delivered this many

MostFaults == (TotalStake - 1) \div 3

(* What a node would get that weighed every vertex, and not every creator. *)
RECURSIVE StakePerVertex(_)
StakePerVertex(S) ==
  IF AllStakesAreOne \/ S = {} THEN Cardinality(S)
  ELSE LET v == CHOOSE v \in S : TRUE IN Stake[Creator(v)] + StakePerVertex(S \ {v})

(* Two sets of processes on which a node that counts heads goes wrong.     *)
IsQuorumByHeads(S) == Cardinality(S) >= N - ((N - 1) \div 3)

IsQuorumOfFew(S) == ~AllStakesAreOne /\ ~IsQuorumByHeads(S) /\ IsQuorum(S)

IsManyButNoQuorum(S) == ~AllStakesAreOne /\ IsQuorumByHeads(S) /\ ~IsQuorum(S)

(* Those that only unequal stakes can reach, in any model.                 *)
SituationsOutOfReach ==
  IF \E p, q \in DOMAIN Stake : Stake[p] # Stake[q] THEN {}
  ELSE {"quorum-of-few", "many-are-no-quorum", "many-parents-are-no-quorum", "fame-by-few",
        "stake-outvotes-heads", "stake-moves-median"}

AnyBlock == STRING

(* Equal to Max. TLC tries the least candidate first, so here it is right  *)
(* at once.                                                                *)
LinearMax(S) ==
  LET negated == {-x : x \in S} IN -(CHOOSE x \in negated : \A y \in negated : x <= y)

(* Few, so that equal blocks in different vertices are common.             *)
Blocks == {"tx-a", "tx-b", "tx-c"}

(* Two ids must never stand for equal content, or a node that hashes       *)
(* content would see one vertex where the spec sees an equivocation.       *)
ForgedBlock(id) == "forged-" \o ToString(id)

BlockMenu(p) == IF Len(queue[p]) < 2 THEN Blocks ELSE {}

(* A fixed scramble, from which to pick coins without listing them all.    *)
Scramble(seed, k) ==
  LET x == (seed * 7919 + k * 2477) % 32749
      y == (x * x + 11 * k) % 32749
  IN  ((y * y + seed) % 32749) \div 7

SampleLeaders == {[w \in 1..11 |-> (Scramble(seed, w) % N) + 1] : seed \in 1..300}

SampleBits == {[k \in 1..23 |-> Scramble(seed, k) % 2 = 0] : seed \in 1..300}

Goal ==
  \A p \in Correct :
    /\ Len(delivered[p]) >= Batches
    /\ \E v \in Brought(delivered[p]) : vertex[v].block # ""

(* The labels by which a guided schedule holds a message back: a slow      *)
(* process, sender or link, a partition, or one message.                   *)
MessageTraits(p, id) ==
  LET c == Creator(id)
      Side(q, cut) == (q + cut) % N < N \div 2
  IN  {<<"process", p>>, <<"sender", c>>, <<"link", c, p>>, <<"message", id, p>>}
        \cup {<<"partition", cut>> : cut \in {cut \in Proc : Side(p, cut) # Side(c, cut)}}
        \cup (IF c \in faulty THEN {<<"byzantine", id, p>>} ELSE {})

Vertex(v) == [id |-> v]

-----------------------------------------------------------------------------
Situation_RedeliveryAfterCommit_On_Redeliver(p, id) == id \in Brought(delivered[p])

Situation_RedeliveryWhileBuffered_On_Redeliver(p, id) == id \in buffer[p]

Situation_RestartAfterCommit_On_Restart(p) == Brought(delivered[p]) # {}

Situation_RestartWithBufferAndQueue_On_Restart(p) == buffer[p] # {} /\ queue[p] # <<>>

(* At least four buffered vertices are complete, and wait for this one.    *)
Situation_LongBufferCascade_On_Add(p, id) ==
  /\ Cardinality(buffer[p]) > 4
  /\ Cardinality({v \in buffer[p] \ {id} : id \in past[v] /\ past[v] \subseteq Received(p)}) >= 4

Situation_ByzantineVertexDelivered_On_Deliver(p) ==
  \E v \in Brought(delivered'[p]) \ Brought(delivered[p]) : Creator(v) \in faulty

Situation_ThreeBatchesBehind_On_Deliver(p) ==
  \E q \in Correct : Len(delivered[q]) >= Len(delivered[p]) + 3
=============================================================================
