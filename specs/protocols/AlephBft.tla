------------------------------ MODULE AlephBft ------------------------------
(* AlephBFT as Cardinal Cryptography deploys it, after Gagol, Lesniak,     *)
(* Straszak and Swietek (2019): the chained construction, one head a       *)
(* round, and batches in reversed breadth-first order.                     *)
EXTENDS HeadElection, Delivery, BreadthFirst

ProtocolSummary == "AlephBFT as deployed: chains with forks, and one head a round by the common vote"

ProtocolParameters == {"Stake"}

rest == <<orderVars, delivered>>
vars == <<dagVars, rest>>

Init == DagInit /\ OrderInit /\ DeliveryInit

Default_ParentOrder(S) == SortedBy({<<Creator(u), 0, u>> : u \in S})

\* Rule: The sequence in which the walk through a batch queues these parents of one vertex.
ParentOrder(S) == Default_ParentOrder(S)

(* The walk reaches a weak parent before the strong ones that observe it,  *)
(* if its creator comes first. Reversed, it then follows them.             *)
Reversed(batches, head, walk) ==
  LET Key(v) == <<-PlaceIn(walk, v), 0, v>> IN NextBatch(batches, {head}, past[head], Key)

BatchOf(batches, head) ==
  LET open == past[head] \ Brought(batches)
  IN  Reversed(batches, head, VisitOrder([v \in open |-> ParentOrder(Parents(v) \cap open)], head))

-----------------------------------------------------------------------------
Propose(p, block) == QueueBlock(p, block) /\ UNCHANGED rest
Receive(p, id)    == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)  == CanGetAgain(p, id, {}) /\ UNCHANGED vars
Reject(p, id)     == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)        == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)        == CorruptProcess(p) /\ UNCHANGED rest
Garble(p, id, v)  == GarbleVertex(p, id, v) /\ UNCHANGED rest
Advance(p, id)    == MakeVertex(p, id) /\ CastVotes(id, vertex'[id]) /\ UNCHANGED delivered
Forge(p, id, v)   == ForgeVertex(p, id, v) /\ CastVotes(id, v) /\ UNCHANGED delivered
Add(p, id)        == AddVertex(p, id) /\ UNCHANGED rest
Elect(p, id)      == ElectHead(p, id) /\ UNCHANGED <<dagVars, delivered>>

Deliver(p) ==
  /\ Len(delivered[p]) < Len(heads[p])
  /\ DeliverBatch(p, BatchOf(delivered[p], heads[p][Len(delivered[p]) + 1]))
  /\ UNCHANGED <<dagVars, orderVars>>

(* What p does of its own accord.                                          *)
Settle(p) ==
  \/ Deliver(p)
  \/ \E id \in buffer[p] : Add(p, id)
  \/ \E id \in Candidates(p) : Elect(p, id)

Next ==
  \E p \in Proc :
    \/ \E block \in Block : Propose(p, block)
    \/ \E id \in Id : Advance(p, id) \/ Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in VertexRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

Spec == Init /\ [][Next]_vars

(* A vertex is delivered at most once, and only if it was broadcast.       *)
Integrity == DeliveredOnceFrom(Vertices)
=============================================================================
