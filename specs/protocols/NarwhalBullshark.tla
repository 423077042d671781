-------------------------- MODULE NarwhalBullshark --------------------------
(* Bullshark on Narwhal's certified DAG, as it is deployed (Danezis,       *)
(* Kokoris-Kogias, Sonnino and Spiegelman, 2022; Spiegelman, Giridharan,   *)
(* Sonnino and Kokoris-Kogias, 2022). It is ReliableGpc with one more      *)
(* step, Jump, and with the replacements that a model's .cfg must make:    *)
(*                                                                         *)
(*   MayLinkWeakly <- NoWeakLinks       RoundOfLeader <- EvenRound         *)
(*   MayAdmitVertex <- InAnyRound       Counted <- Revealed                *)
(*   BatchOf <- SubDag                  Settle <- SettleOrJump             *)
EXTENDS ReliableGpc, DepthFirst

CONSTANTS
  GcDepth,         \* how many rounds below the leader before it a batch may reach
  Tusk,            \* TRUE: votes count only once a vertex two rounds above them observes them
  LosesPassedOver  \* FALSE, as in snarkOS: a vertex may be delivered after a later one of its creator

ASSUME GcDepthIsANumber == GcDepth \in Nat

ASSUME VariantsAreBoolean == Tusk \in BOOLEAN /\ LosesPassedOver \in BOOLEAN

ProtocolSummary == "Bullshark or Tusk on Narwhal's certified DAG, with stake and a depth limit"

NarwhalParameters ==
  {"WaveLength", "FirstLeaderRound", "CommitThreshold", "DecideAnyTime", "Stake", "GcDepth", "Tusk",
   "LosesPassedOver"}

NarwhalThreshold == F + 1

IsNarwhalBullshark == WaveLength = 2 /\ CommitThreshold = NarwhalThreshold /\ DecideAnyTime

NoWeakLinks(r, u) == FALSE

InAnyRound(p, id) == TRUE

EvenRound(w) == 2 * w

FirstLeaderRound == EvenRound(1)

(* Tusk's coin for a wave is known only two rounds after the votes.        *)
Revealed(p, w) == IF Tusk THEN History(InRound(dag[p], LastRound(w) + 2)) ELSE dag[p]

-----------------------------------------------------------------------------
(* The floor comes from the leader before, so all cut at the same place.   *)
Floor(batches) ==
  IF batches = <<>> THEN 0 ELSE Max({Round(a) : a \in batches[Len(batches)].anchors}) - GcDepth

(* "At or above", not "at": a test for equality leans on having forgotten  *)
(* the older vertices, and so lets through one that arrives late.          *)
IsPassedOver(batches, v) == \E u \in Brought(batches) : Creator(u) = Creator(v) /\ Round(u) >= Round(v)

Default_MayStillDeliver(batches, v) ==
  Round(v) >= Floor(batches) /\ ~(LosesPassedOver /\ IsPassedOver(batches, v))

\* Rule: Whether v, which none of these batches holds, may be in the next.
MayStillDeliver(batches, v) == Default_MayStillDeliver(batches, v)

Open(batches, anchor) ==
  {v \in (past[anchor] \ Genesis) \ Brought(batches) : v = anchor \/ MayStillDeliver(batches, v)}

(* What the anchor reaches through open vertices alone: by round, and      *)
(* within a round in the order of the walk.                                *)
WalkedBatch(batches, anchor, open, order) ==
  LET Key(v) == <<Round(v), order[v], v>>
  IN  NextBatch(batches, {anchor}, open \cap DOMAIN order, Key)

SubDag(batches, anchor) ==
  LET open == Open(batches, anchor)
  IN  WalkedBatch(batches, anchor, open, PopOrder([v \in open |-> Parents(v) \cap open], anchor))

-----------------------------------------------------------------------------
QuorumsAhead(p) ==
  LET ahead == {v \in dag[p] : Round(v) > round[p]}
  IN  {r \in {Round(v) : v \in ahead} : HasQuorum(InRound(ahead, r))}

(* A process that has a quorum of a later round moves there, and never     *)
(* makes its vertices of the rounds up to it.                              *)
Jump(p) ==
  /\ p \in Correct
  /\ QuorumsAhead(p) # {}
  /\ round' = [round EXCEPT ![p] = Max(QuorumsAhead(p))]
  /\ UNCHANGED <<faulty, vertex, past, malformed, queue, buffer, dag, strongPast, rest>>

SettleOrJump(p) ==
  \/ \E id \in buffer[p] : Add(p, id)
  \/ \E wave \in Known(p) \ committed[p] : Decide(p, wave)
  \/ Deliver(p)
  \/ Jump(p)

Init == InitWith(CoinsOver(Proc))

Spec == Init /\ [][Next \/ \E p \in Proc : Jump(p)]_vars
=============================================================================
