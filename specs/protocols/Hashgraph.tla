------------------------------ MODULE Hashgraph ------------------------------
(* Hashgraph (Baird, 2016) as Bertrand et al. give it: the unreliable      *)
(* unstructured construction under virtual voting.                         *)
EXTENDS UnreliableUnstructured, VvOrdering, Delivery, Coin

ProtocolSummary == "Virtual voting on gossip, in which a process may fork"

ProtocolParameters == {"CoinPeriod", "Stake"}

rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

Coins == CoinsOver(BOOLEAN)

Init == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in Coins

(* A witness votes for what it sees.                                       *)
Default_FirstVotesOf(ancestors, forkers, f) ==
  {c \in WitnessesOf(ancestors, f) : Creator(c) \notin forkers}

\* Rule: The witnesses of frame f for which a new witness of the next frame votes.
FirstVotesOf(ancestors, forkers, f) == Default_FirstVotesOf(ancestors, forkers, f)

(* A new witness references what it strongly sees.                         *)
Enrol(id) ==
  \E new \in {facts'[id]} :
    IF new.witness
    THEN CastVotes(id, vertex'[id].creator, new.frame, new.refs,
                   FirstVotesOf(past'[id] \ {id}, new.forkers, new.frame - 1), Toss(id))
    ELSE UNCHANGED orderVars

(* A creator with two famous witnesses in a frame has no say in it.        *)
Unique(S) == {w \in S : By(S, Creator(w)) = {w}}

(* The time at which w's creator first had x.                              *)
FirstHad(w, x) ==
  LET times == {Time(y) : y \in {y \in facts[w].line : x \in past[y]}}
  IN  CHOOSE t \in times : \A s \in times : t <= s

(* With equal stakes, of an even number of times the later of the middle   *)
(* two.                                                                    *)
MedianTime(anchors, x) == MedianByStake({<<Creator(w), FirstHad(w, x)>> : w \in anchors})

(* A frame brings the events that all its unique famous witnesses have.    *)
Default_BatchHolds(batches, anchors) == {x \in History(anchors) : \A w \in anchors : x \in past[w]}

\* Rule: The vertices that the anchors bring, unless the earlier batches have.
BatchHolds(batches, anchors) == Default_BatchHolds(batches, anchors)

Default_BatchSortKey(anchors, v) == <<MedianTime(anchors, v), facts[v].height, v>>

\* Rule: The key that places v in its batch: three numbers, of which the last is v.
BatchSortKey(anchors, v) == Default_BatchSortKey(anchors, v)

BatchOf(batches, chosen) ==
  LET anchors == Unique(chosen)
      Key(x)  == BatchSortKey(anchors, x)
  IN  NextBatch(batches, anchors, BatchHolds(batches, anchors), Key)

-----------------------------------------------------------------------------
Propose(p, block) == QueueBlock(p, block) /\ UNCHANGED rest
Receive(p, id)    == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)  == CanGetAgain(p, id, {}) /\ UNCHANGED vars
Reject(p, id)     == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)        == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)        == CorruptProcess(p) /\ UNCHANGED rest
Garble(p, id, v)  == GarbleVertex(p, id, v) /\ UNCHANGED rest
Forge(p, id, v)   == ForgeVertex(p, id, v) /\ Enrol(id) /\ UNCHANGED <<delivered, coin>>

Create(p, id, other, time) ==
  MakeEvent(p, id, other, time) /\ Enrol(id) /\ UNCHANGED <<delivered, coin>>

Add(p, id) ==
  /\ AddVertex(p, id)
  /\ IF IsWitness(id) THEN LearnWitness(p, id) ELSE UNCHANGED orderVars
  /\ UNCHANGED <<delivered, coin>>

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
    \/ \E id \in Id, other \in Nat, time \in Nat : Create(p, id, other, time)
    \/ \E id \in Id : Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in EventRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

Spec == Init /\ [][Next]_vars

(* An event is delivered at most once, and only if it was made.            *)
Integrity == DeliveredOnceFrom(Vertices)
=============================================================================
