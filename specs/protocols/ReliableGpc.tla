---------------------------- MODULE ReliableGpc ----------------------------
(* The reliable structured construction under GPC ordering. DAG-Rider and  *)
(* Bullshark are this module with two choices of its constants and coin.   *)
EXTENDS ReliableStructured, GpcOrdering, Delivery, Waves

CONSTANTS
  CommitThreshold,  \* the stake whose votes decide a wave
  DecideAnyTime     \* FALSE: a wave is tried once, on leaving it. TRUE: whenever it has the votes.

ASSUME CommitRuleIsTyped == CommitThreshold \in Nat /\ DecideAnyTime \in BOOLEAN

ProtocolParameters == {"WaveLength", "CommitThreshold", "DecideAnyTime", "Stake"}

rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

InitWith(coins) == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in coins

(* Leader v relates to the earlier leaders that it has a strong path to.   *)
Default_Related(v) == {WaveOf(u) : u \in {u \in strongPast[v] \ {v} : IsLeader(u)}}

\* Rule: The earlier waves to whose leaders the leader v relates.
Related(v) == Default_Related(v)

(* The vertices of S in w's last round with a strong path to its leader.   *)
Default_Votes(S, w) ==
  LET leaders == LeadersOf(Vertices, w)
  IN  {v \in InRound(S, LastRound(w)) : \E u \in leaders : u \in strongPast[v]}

\* Rule: The vertices of S that vote for the leader of wave w.
Votes(S, w) == Default_Votes(S, w)

Default_StakeToCommit(w) == CommitThreshold

\* Rule: The stake whose votes decide wave w.
StakeToCommit(w) == Default_StakeToCommit(w)

HasVotes(S, w) == StakeOf(Creators(Votes(S, w))) >= StakeToCommit(w)

(* What p counts votes in. All that it had of w's last round on leaving it *)
(* are the strong parents of its next vertex.                              *)
Default_Counted(p, w) ==
  IF DecideAnyTime THEN dag[p]
  ELSE UNION {vertex[v].strong : v \in At(Received(p), p, LastRound(w) + 1)}

\* Rule: When wave w is tried: the vertices in which p counts its votes now, or none.
Counted(p, w) == Default_Counted(p, w)

Default_BatchHolds(batches, anchors) == History(anchors) \ Genesis

\* Rule: The vertices that the anchors bring, unless the earlier batches have.
BatchHolds(batches, anchors) == Default_BatchHolds(batches, anchors)

Default_BatchSortKey(anchors, v) == RoundOrder(v)

\* Rule: The key that places v in its batch: three numbers, of which the last is v.
BatchSortKey(anchors, v) == Default_BatchSortKey(anchors, v)

BatchOf(batches, anchor) ==
  LET Key(v) == BatchSortKey({anchor}, v)
  IN  NextBatch(batches, {anchor}, BatchHolds(batches, {anchor}), Key)

-----------------------------------------------------------------------------
Propose(p, block) == QueueBlock(p, block) /\ UNCHANGED rest
Receive(p, id)    == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)  == CanGetAgain(p, id, Genesis) /\ UNCHANGED vars
Reject(p, id)     == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)        == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)        == CorruptProcess(p) /\ UNCHANGED rest
Garble(p, id, v)  == GarbleVertex(p, id, v) /\ UNCHANGED rest
Advance(p, id)    == MakeVertex(p, id) /\ UNCHANGED rest
Forge(p, id, v)   == ForgeVertex(p, id, v) /\ UNCHANGED rest

(* A leader that enters the DAG enters the wave DAG.                       *)
Add(p, id) ==
  /\ AddVertex(p, id)
  /\ IF IsLeader(id) THEN LearnLeaders(p, [w \in {WaveOf(id)} |-> Related(id)])
                     ELSE UNCHANGED orderVars
  /\ UNCHANGED <<delivered, coin>>

Decide(p, wave) ==
  /\ wave > LastDecided(p)
  /\ HasVotes(Counted(p, wave), wave)
  /\ DecideWave(p, wave)
  /\ UNCHANGED <<dagVars, delivered, coin>>

(* The oldest committed leader not yet delivered brings its history.       *)
Deliver(p) ==
  /\ Len(delivered[p]) < Cardinality(committed[p])
  /\ \E anchor \in LeadersOf(dag[p], NthCommitted(p, Len(delivered[p]) + 1)) :
       DeliverBatch(p, BatchOf(delivered[p], anchor))
  /\ UNCHANGED <<dagVars, orderVars, coin>>

(* What p does of its own accord.                                          *)
Settle(p) ==
  \/ \E id \in buffer[p] : Add(p, id)
  \/ \E wave \in Known(p) \ committed[p] : Decide(p, wave)
  \/ Deliver(p)

Next ==
  \E p \in Proc :
    \/ \E block \in Block : Propose(p, block)
    \/ \E id \in Id : Advance(p, id) \/ Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in VertexRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

(* A vertex is delivered at most once, and only if it was broadcast.       *)
Integrity == DeliveredOnceFrom(Vertices \ Genesis)
=============================================================================
