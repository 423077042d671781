------------------------------ MODULE Mysticeti -----------------------------
(* Mysticeti-C (Babel, Chursin, Danezis, Kichidis, Kokoris-Kogias, Koshy,  *)
(* Sonnino and Tian, 2023) as Sui runs it: the listed structured           *)
(* construction under ordering by leader slots. The coin lists the slots'  *)
(* leaders.                                                                *)
EXTENDS ListedStructured, SlotOrdering, Delivery, Coin

CONSTANT GcDepth

(* A commit's time is read from the round before its leader's, which must  *)
(* still be there.                                                         *)
ASSUME FloorSparesParents == GcDepth \in Nat /\ GcDepth >= (IF LeadersPerRound = 1 THEN 1 ELSE 2)

ProtocolSummary == "Leader slots in every round of an uncertified DAG, with garbage collection"

ProtocolParameters == {"LeadersPerRound", "GcDepth", "Stake"}

rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

Leader(s) == Toss(s)

(* No process leads two slots of one round. The schedule repeats, so this  *)
(* many rounds show all.                                                   *)
LeadersDiffer ==
  \A r \in 1..Len(coin) : \A s, t \in (LastSlot(r - 1) + 1)..LastSlot(r) :
    s # t => Leader(s) # Leader(t)

Coins == CoinsOver(Proc)

Init == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in Coins /\ LeadersDiffer

(* A vertex that links an older vertex of the leader neither votes nor     *)
(* blames.                                                                 *)
Default_Blames(v, s) == \A u \in Parents(v) : Creator(u) # Leader(s)

\* Rule: Whether v, of the round after slot s, blames it.
Blames(v, s) == Default_Blames(v, s)

Default_EnoughToSkip(blames) == HasQuorum(blames)

\* Rule: Whether these blames skip a slot.
EnoughToSkip(blames) == Default_EnoughToSkip(blames)

Default_EnoughToCommit(certificates) == HasQuorum(certificates)

\* Rule: Whether these certificates commit a leader.
EnoughToCommit(certificates) == Default_EnoughToCommit(certificates)

Blamers(S, s) == {v \in InRound(S, RoundOfSlot(s) + 1) : Blames(v, s)}

Certificates(S, u) == {c \in S : u \in certifies[c]}

(* The vertices in slot s for which S holds a certificate.                 *)
Certified(S, s) ==
  {u \in UNION {certifies[c] : c \in InRound(S, RoundOfSlot(s) + 2)} : Creator(u) = Leader(s)}

(* The verdicts that the two rules give: one, or for the direct rule maybe *)
(* none.                                                                   *)
DirectVerdicts(S, s) ==
  IF EnoughToSkip(Blamers(S, s)) THEN {Skip}
  ELSE {u \in Certified(S, s) : EnoughToCommit(Certificates(S, u))}

Default_AnchorVerdicts(anchor, s) ==
  LET certified == Certified(past[anchor], s) IN IF certified = {} THEN {Skip} ELSE certified

\* Rule: The verdict on slot s, as a set of one, that an anchor gives.
AnchorVerdicts(anchor, s) == Default_AnchorVerdicts(anchor, s)

(* A slot is looked at once the DAG reaches two rounds beyond it.          *)
OpenSlots(p) == {s \in (output[p] + 1)..LastSlot(TopOf(dag[p]) - 2) : s \notin Decided(p)}

(* The floor that some commits leave. The next one is cut there, so all    *)
(* processes cut alike.                                                    *)
Default_FloorAfter(batches) ==
  IF batches = <<>> THEN 0 ELSE Max({0, TopOf(batches[Len(batches)].anchors) - GcDepth})

\* Rule: The highest round that is forgotten after these batches.
FloorAfter(batches) == Default_FloorAfter(batches)

(* The order in which a stack visits `left': pop a vertex, then push its   *)
(* parents as it lists them.                                               *)
RECURSIVE Visits(_, _)
Visits(stack, left) ==
  IF stack = <<>> THEN <<>>
  ELSE LET v == stack[Len(stack)]
           pushed == SelectSeq(vertex[v].parents, LAMBDA u : u \in left)
       IN  <<v>> \o Visits(SubSeq(stack, 1, Len(stack) - 1) \o pushed, left \ Parents(v))

(* Only that order tells two vertices of one position apart.               *)
Default_BatchSortKey(leader, holds, v) ==
  LET visits == Visits(<<leader>>, holds)
      place  == IF At(holds, Creator(v), Round(v)) = {v} THEN 0
                ELSE CHOOSE i \in DOMAIN visits : visits[i] = v
  IN  <<Round(v) * N + Creator(v), place, v>>

\* Rule: The key that places v among what a leader brings: three numbers, of which the last is v.
BatchSortKey(leader, holds, v) == Default_BatchSortKey(leader, holds, v)

MedianTime(leader) ==
  MedianByStake({<<Creator(u), vertex[u].time>> : u \in InRound(Parents(leader), Round(leader) - 1)})

Default_CommitTime(batches, leader) ==
  Max({MedianTime(leader), IF batches = <<>> THEN 0 ELSE batches[Len(batches)].time})

\* Rule: The time of the commit of a leader, after these batches.
CommitTime(batches, leader) == Default_CommitTime(batches, leader)

BatchOf(batches, leader) ==
  LET cut    == FloorAfter(batches)
      holds  == Above(past[leader] \ Brought(batches), cut)
      Key(v) == BatchSortKey(leader, holds, v)
  IN  [anchors  |-> {leader},
       vertices |-> SortedBy({Key(v) : v \in holds}),
       time     |-> CommitTime(batches, leader)]

-----------------------------------------------------------------------------
Propose(p, block)    == QueueBlock(p, block) /\ UNCHANGED rest
Advance(p, id, time) == MakeVertex(p, id, time) /\ UNCHANGED rest
Receive(p, id)       == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)     == (CanGetAgain(p, id, Genesis) \/ IsTooLate(p, id)) = TRUE /\ UNCHANGED vars
Reject(p, id)        == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)           == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)           == CorruptProcess(p) /\ UNCHANGED rest
Forge(p, id, v)      == ForgeVertex(p, id, v) /\ UNCHANGED rest
Garble(p, id, v)     == GarbleVertex(p, id, v) /\ UNCHANGED rest
Add(p, id)           == AddVertex(p, id) /\ UNCHANGED rest
Collect(p)           == RaiseFloor(p, FloorAfter(delivered[p])) /\ UNCHANGED rest

(* The direct rule comes first.                                            *)
DecideSlot(p, slot) ==
  /\ \E direct \in {DirectVerdicts(dag[p], slot)} :
       IF direct # {} THEN \E v \in direct : GiveVerdict(p, slot, v, Direct)
       ELSE \E t \in AnchorOf(p, slot) : \E v \in AnchorVerdicts(verdict[p][t], slot) :
              GiveVerdict(p, slot, v, t)
  /\ UNCHANGED <<dagVars, delivered, coin>>

Deliver(p) ==
  /\ \E s \in CommitAfter(p, output[p]) :
       OutputSlot(p, s) /\ DeliverBatch(p, BatchOf(delivered[p], verdict[p][s]))
  /\ UNCHANGED <<dagVars, coin>>

(* What p does of its own accord. Adding comes last, so that in a trace an *)
(* orderer is given nothing at or below its floor.                         *)
Settle(p) ==
  \/ \E slot \in OpenSlots(p) : DecideSlot(p, slot)
  \/ Deliver(p)
  \/ Collect(p)
  \/ \E id \in buffer[p] : Add(p, id)

Next ==
  \E p \in Proc :
    \/ \E block \in Block : Propose(p, block)
    \/ \E id \in Id, time \in Nat : Advance(p, id, time)
    \/ \E id \in Id : Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in VertexRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

Spec == Init /\ [][Next]_vars

(* A vertex is delivered at most once, and only if it was broadcast.       *)
Integrity == DeliveredOnceFrom(Vertices \ Genesis)
=============================================================================
