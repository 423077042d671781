--------------------------- MODULE CordialMiners ---------------------------
(* Cordial Miners (Keidar, Naor, Poupko and Shapiro, 2023): the unreliable *)
(* structured construction under GPC ordering. WaveLength is 5, or 3 in    *)
(* the synchronous variant. Of the vertices at a leader's position, the    *)
(* leader is the one that gets ratified.                                   *)
EXTENDS UnreliableStructured, GpcOrdering, Delivery, Waves

ProtocolSummary == "Waves over plain broadcast, in which a quorum ratifies each leader"

ProtocolParameters == {"WaveLength", "Stake"}

rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

Coins == CoinsOver(Proc)

Init == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in Coins

(* Leader v relates to the earlier leaders that it ratifies.               *)
Default_Related(v) ==
  {WaveOf(u) : u \in {u \in past[v] \ {v} : IsLeader(u) /\ Ratifies(v, u)}}

\* Rule: The earlier waves to whose leaders the leader v relates.
Related(v) == Default_Related(v)

(* The leaders that p comes to have with v, as waves with their edges.     *)
NewLeaders(p, v) ==
  LET new == {u \in UNION {LeadersOf(past[v], w) : w \in (1..WaveOf(v)) \ Known(p)} :
                Ratifies(v, u)}
  IN  [w \in {WaveOf(u) : u \in new} |-> Related(CHOOSE u \in new : WaveOf(u) = w)]

(* The vertices of S, within its wave, that ratify leader u.               *)
Default_Votes(S, u) == Ratifiers({v \in S : Round(v) <= LastRound(WaveOf(u))}, u)

\* Rule: The vertices of S that vote for the leader u.
Votes(S, u) == Default_Votes(S, u)

Default_EnoughToFinalize(votes) == HasQuorum(votes)

\* Rule: Whether these votes decide a wave.
EnoughToFinalize(votes) == Default_EnoughToFinalize(votes)

IsFinal(S, w) == \E u \in LeadersOf(S, w) : EnoughToFinalize(Votes(S, u))

Default_WaveTriedOn(p, w) == dag[p]

\* Rule: When wave w is tried: the vertices in which p counts its votes now, or none.
WaveTriedOn(p, w) == Default_WaveTriedOn(p, w)

(* An anchor leaves out what it does not approve.                          *)
Default_BatchHolds(batches, anchors) ==
  {u \in (History(anchors) \ Genesis) \ Brought(batches) : \A a \in anchors : Approves(a, u)}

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

Add(p, id) ==
  /\ AddVertex(p, id)
  /\ \E new \in {NewLeaders(p, id)} :
       IF DOMAIN new = {} THEN UNCHANGED orderVars ELSE LearnLeaders(p, new)
  /\ UNCHANGED <<delivered, coin>>

Decide(p, wave) ==
  /\ wave > LastDecided(p)
  /\ IsFinal(WaveTriedOn(p, wave), wave) = TRUE
  /\ DecideWave(p, wave)
  /\ UNCHANGED <<dagVars, delivered, coin>>

(* The oldest committed leader not yet delivered brings its history.       *)
Deliver(p) ==
  /\ Len(delivered[p]) < Cardinality(committed[p])
  /\ \E anchor \in LeadersOf(dag[p], NthCommitted(p, Len(delivered[p]) + 1)) :
       RatifiedIn(dag[p], anchor) /\ DeliverBatch(p, BatchOf(delivered[p], anchor))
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

Spec == Init /\ [][Next]_vars

(* A vertex is delivered at most once, and only if it was broadcast.       *)
Integrity == DeliveredOnceFrom(Vertices \ Genesis)
=============================================================================
