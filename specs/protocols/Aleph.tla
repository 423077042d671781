-------------------------------- MODULE Aleph --------------------------------
(* The variant of Aleph (Gagol, Lesniak, Straszak and Swietek, 2019) given *)
(* by Bertrand et al.: the reliable structured construction under virtual  *)
(* voting. Every vertex above genesis is a witness, and rounds are frames. *)
EXTENDS ReliableStructured, VvOrdering, Delivery, Coin

ProtocolSummary == "Virtual voting on rounds over reliable broadcast"

ProtocolParameters == {"CoinPeriod", "Stake"}

rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

Coins == CoinsOver(BOOLEAN)

Init == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in Coins

Default_FirstVotesOf(v) == v.strong \ Genesis

\* Rule: The vertices of the round before for which a new vertex v, a record, votes.
FirstVotesOf(v) == Default_FirstVotesOf(v)

(* A new vertex references its strong parents.                             *)
Enrol(id) ==
  \E v \in {vertex'[id]} :
    CastVotes(id, v.creator, v.round, v.strong \ Genesis, FirstVotesOf(v), Toss(id))

(* A frame brings the histories of all its famous witnesses.               *)
Default_BatchHolds(batches, anchors) == History(anchors) \ Genesis

\* Rule: The vertices that the anchors bring, unless the earlier batches have.
BatchHolds(batches, anchors) == Default_BatchHolds(batches, anchors)

Default_BatchSortKey(anchors, v) == RoundOrder(v)

\* Rule: The key that places v in its batch: three numbers, of which the last is v.
BatchSortKey(anchors, v) == Default_BatchSortKey(anchors, v)

BatchOf(batches, anchors) ==
  LET Key(v) == BatchSortKey(anchors, v)
  IN  NextBatch(batches, anchors, BatchHolds(batches, anchors), Key)

-----------------------------------------------------------------------------
Propose(p, block) == QueueBlock(p, block) /\ UNCHANGED rest
Receive(p, id)    == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)  == CanGetAgain(p, id, Genesis) /\ UNCHANGED vars
Reject(p, id)     == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)        == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)        == CorruptProcess(p) /\ UNCHANGED rest
Garble(p, id, v)  == GarbleVertex(p, id, v) /\ UNCHANGED rest
Advance(p, id)    == MakeVertex(p, id) /\ Enrol(id) /\ UNCHANGED <<delivered, coin>>
Forge(p, id, v)   == ForgeVertex(p, id, v) /\ Enrol(id) /\ UNCHANGED <<delivered, coin>>
Add(p, id)        == AddVertex(p, id) /\ LearnWitness(p, id) /\ UNCHANGED <<delivered, coin>>

DecideFame(p, id)     == SettleFame(p, id) /\ UNCHANGED <<dagVars, delivered, coin>>
DecideFrame(p, frame) == SettleFrame(p, frame) /\ UNCHANGED <<dagVars, delivered, coin>>

(* Frames are delivered strictly in order.                                 *)
Deliver(p) ==
  /\ Len(delivered[p]) + 1 \in DOMAIN famous[p]
  /\ DeliverBatch(p, BatchOf(delivered[p], famous[p][Len(delivered[p]) + 1]))
  /\ UNCHANGED <<dagVars, orderVars, coin>>

(* What p does of its own accord.                                          *)
Settle(p) ==
  \/ \E id \in buffer[p] : Add(p, id)
  \/ \E id \in Known(p) \ DOMAIN fame[p] : DecideFame(p, id)
  \/ \E frame \in {FrameOf(w) : w \in DOMAIN fame[p]} \ DOMAIN famous[p] : DecideFrame(p, frame)
  \/ Deliver(p)

Next ==
  \E p \in Proc :
    \/ \E block \in Block : Propose(p, block)
    \/ \E id \in Id : Advance(p, id) \/ Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in VertexRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

Spec == Init /\ [][Next]_vars

(* A vertex is delivered at most once, and only if it was broadcast.       *)
Integrity == DeliveredOnceFrom(Vertices \ Genesis)
=============================================================================
