---------------------------- MODULE AlephTraces -----------------------------
EXTENDS Aleph, ReliableMenus, VvSituations

Protocol == "aleph"

TraceInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in SampleBits

FullInit == Init

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in BlockMenu(p) : Propose(p, block)
       \/ Advance(p, NextId(p))
       \/ \E id \in Vertices \ Received(p) : Receive(p, id)
       \/ \E id \in Received(p) \ Genesis : Redeliver(p, id)
       \/ \E id \in RejectMenu(p) : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty : \E r \in OpenRounds(p, 1) :
       \/ \E v \in ForgeMenu(p, r) : Forge(p, ForgedId(p, r), v)
       \/ \E v \in GarbleMenu(p, r) : Garble(p, GarbledId(p, r), v)

Attempts == \E p \in Correct : Advance(p, NextId(p))

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "DecideFame", "DecideFrame", "Deliver"}

HiddenVariables == {"past", "strongPast", "ballot"}

Traits_Receive(p, id) == MessageTraits(p, id)

-----------------------------------------------------------------------------
(* The famous witnesses of frames f, f + 1, ..., as far as S decides them. *)
RECURSIVE FamousFrom(_, _)
FamousFrom(S, f) ==
  IF IsClosedIn(S, f) /\ \A c \in InFrame(S, f) : DecidedIn(S, c, TRUE) \/ DecidedIn(S, c, FALSE)
  THEN <<{c \in InFrame(S, f) : DecidedIn(S, c, TRUE)}>> \o FamousFrom(S, f + 1)
  ELSE <<>>

RECURSIVE Extended(_, _)
Extended(batches, frames) ==
  IF frames = <<>> THEN batches
  ELSE Extended(Append(batches, BatchOf(batches, Head(frames))), Tail(frames))

(* The frames that p could deliver next from all it has received.          *)
Deliverable(p) == FamousFrom((dag[p] \cup Ready(p)) \ Genesis, Len(delivered[p]) + 1)

IsAhead(p) == \E v \in Ready(p) : ~MayAdmitVertex(p, v)

(* The most that a node may have delivered, noted whenever it rises above  *)
(* what the spec delivers in the same step.                                *)
Justified(p) ==
  IF ~IsAhead(p)' \/ Len(Deliverable(p)') = Len(Deliverable(p)) THEN FALSE
  ELSE LET all == Extended(delivered[p], Deliverable(p))'
       IN  [after |-> Len(delivered[p]), batches |-> SubSeq(all, Len(delivered[p]) + 1, Len(all))]

Note_justified_On_Receive(p, id) == Justified(p)

Note_justified_On_Advance(p, id) == Justified(p)
=============================================================================
