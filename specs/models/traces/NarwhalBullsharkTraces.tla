----------------------- MODULE NarwhalBullsharkTraces -----------------------
EXTENDS NarwhalBullshark, ReliableGpcTraces

Protocol == "narwhal-bullshark"

(* Narwhal's own schedule: round r is led by process r mod N + 1.          *)
InTurn == {[w \in 1..N |-> (EvenRound(w) % N) + 1]}

LeaderSchedules == SampleLeaders

TraceInit == InitWith(LeaderSchedules)

FullInit == Init

NarwhalInternalActions == {"Add", "Decide", "Deliver", "Jump"}

HalfOfRound(r) == IF r < 0 THEN 0 ELSE r \div 2

(* 31 bits with no pattern, which differ from one schedule to the next.    *)
Digest(p, r) ==
  LET seed == (Toss(1) + 5 * Toss(2) + 23 * Toss(3) + 101 * Toss(4) + 211 * p) % 32749
      Bits(k, size) == Scramble(Scramble(seed, k) + p, r * 3 + k) % size
  IN  (Bits(0, 2048) * 1024 + Bits(1, 1024)) * 1024 + Bits(2, 1024)

FlipBit(x, bit) == IF (x \div 2^bit) % 2 = 0 THEN x + 2^bit ELSE x - 2^bit

FreshOr(id) == IF IsFresh(id) THEN id ELSE CHOOSE other \in 1..100000 : IsFresh(other)

(* One id in four is a single bit away from that of a neighbour.           *)
HashedId(p, r) ==
  FreshOr(IF (p + r) % 4 = 0 THEN FlipBit(Digest((p % N) + 1, r), Digest(p, r) % 31) ELSE Digest(p, r))

NextHashedId(p) == HashedId(p, round[p] + 1)

HashedGarbledId(p, r) == FreshOr(Digest(p + N, r))

UnusedRounds(p, most) == {r \in (TopRound - 3)..(TopRound + 1) : r >= 1 /\ MayBroadcast(p, r)}

LongBlock == LET Four(s) == s \o s \o s \o s IN Four(Four(Four("0123456789abcdef "))) \o "end"

HostileBlocks == <<"", "tx", "tx ", "say \"hi\" \\ <b>&'", "two\nlines\r\n\t", "größe ¿ñÿ", "null", LongBlock>>

HostileBlockMenu(p) ==
  IF Len(queue[p]) < 2 THEN {"tx", HostileBlocks[((3 * round[p] + p) % Len(HostileBlocks)) + 1]} ELSE {}

(* Beyond GarbleMenu: a parent of the vertex's own round or of the next,   *)
(* and no parent at all.                                                   *)
MoreGarbles(p, r) ==
  LET before == InRound(Vertices, r - 1)
      block  == ForgedBlock(GarbledId(p, r))
      recent == {Max(S) : S \in {InRound(Vertices, r), InRound(Vertices, r + 1)} \ {{}}}
  IN  IF ~HasQuorum(before) THEN {}
      ELSE {Made(p, r, block, strong, {}) : strong \in {{}} \cup {before \cup {u} : u \in recent}}

NarwhalTraceNext ==
  \/ TraceNext
  \/ \E p \in faulty : \E r \in OpenRounds(p, 1) : \E v \in MoreGarbles(p, r) : Garble(p, GarbledId(p, r), v)

(* A vertex is passed over only if few hear of it, and of its children.    *)
NarwhalMessageTraits(p, id) ==
  MessageTraits(p, id)
    \cup {<<"straggler", id>>}
    \cup {<<"all-but-one", id>> : q \in {p} \ {(id % N) + 1}}
    \cup (IF IsLeader(id) THEN {<<"leader", id>>, <<"leader-to-one", id, p>>} ELSE {})

(* Only under Tusk can a node be ahead of the spec.                        *)
JustifiedEarly(p, id) == IF Tusk THEN Justified(p) ELSE FALSE

NarwhalOutOfReach ==
  {"weak-edge", "straggler-behind-straggler", "leader-reached-only-weakly"}
    \cup (IF \E p, q \in Proc : Stake[p] # Stake[q] THEN {}
          ELSE {"quorum-of-few", "many-are-no-quorum", "many-parents-are-no-quorum", "commit-by-few",
                "many-votes-are-too-few"})

-----------------------------------------------------------------------------
NewBatch(p) == Values(delivered'[p][Len(delivered[p]) + 1].vertices)

(* Where a walk that took the vertices S turned back, other than at        *)
(* genesis or at what was delivered.                                       *)
LeftOut(p, S) == ((ParentsIn(S) \ S) \ Genesis) \ Brought(delivered[p])

PassedOver(p, S) == {v \in LeftOut(p, S) : Round(v) >= Floor(delivered[p])}

BelowFloor(p, S) == {v \in LeftOut(p, S) : Round(v) < Floor(delivered[p])}

Listed(S) ==
  LET sorted == SortedBy({RoundOrder(v) : v \in S})
  IN  [i \in 1..(2 * Len(sorted) - 1) |-> IF i % 2 = 0 THEN ", " ELSE Vertex(sorted[(i + 1) \div 2])]

Note_reason_On_Deliver(p) ==
  LET passed == PassedOver(p, NewBatch(p))
      below  == BelowFloor(p, NewBatch(p))
  IN  IF passed = {} /\ below = {} THEN FALSE
      ELSE <<"the batch leaves out">>
             \o (IF passed = {} THEN <<>>
                 ELSE <<" ">> \o Listed(passed) \o <<" (a later vertex of the same creator is delivered)">>)
             \o (IF below = {} THEN <<>>
                 ELSE <<" ">> \o Listed(below) \o <<" (below round ", Floor(delivered[p]), ", the floor)">>)

Note_reason_On_Jump(p) == <<"it has a quorum of round ", round'[p], ", and moves there">>

-----------------------------------------------------------------------------
Situation_JumpOverRounds_On_Jump(p) == round'[p] >= round[p] + 3

Situation_JumpOverOwnLead_On_Jump(p) ==
  \E r \in (round[p] + 1)..round'[p] : r % 2 = 0 /\ Leader(WaveOfRound(r)) = p

Situation_RestartAfterJump_On_Restart(p) == At(dag[p], p, round[p]) = {}

Situation_CommitByFew_On_Decide(p, wave) ==
  ~AllStakesAreOne /\ Cardinality(Votes(dag[p], wave)) <= (N - 1) \div 3

Situation_ManyVotesAreTooFew_On_Add(p, id) ==
  LET w == WaveEndingWith(Round(id))
  IN  /\ ~AllStakesAreOne /\ w > LastDecided(p)
      /\ Cardinality(Votes(dag'[p], w)) > (N - 1) \div 3 /\ ~HasVotes(dag'[p], w)

Situation_RestartBetweenVotes_On_Restart(p) ==
  \E w \in Known(p) : w > LastDecided(p) /\ Votes(dag[p], w) # {}

Situation_VertexAtFloor_On_Deliver(p) == \E v \in NewBatch(p) : Round(v) = Floor(delivered[p])

Situation_VertexBelowFloor_On_Deliver(p) ==
  \E v \in BelowFloor(p, NewBatch(p)) : ~IsPassedOver(delivered[p], v)

(* The floor has risen since the decision, with a leader of the same chain. *)
Situation_FloorRisesWithinChain_On_Deliver(p) ==
  /\ delivered[p] # <<>>
  /\ \A a \in delivered[p][Len(delivered[p])].anchors : WaveOf(a) \notin direct[p]
  /\ Situation_VertexBelowFloor_On_Deliver(p)

Situation_GapInCreatorsVertices_On_Deliver(p) ==
  \E v \in NewBatch(p) : At(Vertices, Creator(v), Round(v) - 1) \ Parents(v) # {}

Situation_PassedOverVertex_On_Deliver(p) == PassedOver(p, NewBatch(p)) # {}

(* An open vertex is left out, since the only way to it is through one     *)
(* that was passed over.                                                   *)
Situation_HiddenBehindPassedOver_On_Deliver(p) ==
  \E v \in LeftOut(p, PassedOver(p, NewBatch(p))) \ NewBatch(p) : MayStillDeliver(delivered[p], v)

IsLateAndPassedOver(p, id) == Round(id) >= Floor(delivered[p]) /\ IsPassedOver(delivered[p], id)

Situation_PassedOverArrivesLate_On_Add(p, id) == IsLateAndPassedOver(p, id)

(* It has an open child, so the next leader may come upon it before any    *)
(* clean-up does.                                                          *)
Situation_LateCertificate_On_Add(p, id) ==
  /\ IsLateAndPassedOver(p, id)
  /\ \E v \in InRound(Vertices, Round(id) + 1) : id \in Parents(v) /\ MayStillDeliver(delivered[p], v)

Situation_RestartWithPassedOver_On_Restart(p) ==
  \E v \in dag[p] \ (Genesis \cup Brought(delivered[p])) : IsLateAndPassedOver(p, v)

Situation_ArrivalBelowFloor_On_Add(p, id) == Round(id) < Floor(delivered[p])

Situation_ParentNotOlder_On_Reject(p, id) ==
  LET v == malformed[id].vertex IN \E u \in v.strong : Round(u) >= v.round
=============================================================================
