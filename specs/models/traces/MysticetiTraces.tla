--------------------------- MODULE MysticetiTraces --------------------------
EXTENDS Mysticeti, ListedMenus

Protocol == "mysticeti"

(* Seven rounds of leaders. Those of one round stand in a row, up or down, *)
(* so they differ.                                                         *)
SampleSchedules ==
  {[s \in 1..LastSlot(7) |->
      LET dice == Scramble(seed, RoundOfSlot(s))
      IN  ((dice + (IF (dice \div N) % 2 = 0 THEN s ELSE -s)) % N) + 1] : seed \in 1..300}

TraceInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in SampleSchedules

FullInit == Init

LeadersIn(r) == IF r < 1 THEN {} ELSE {Leader(s) : s \in (LastSlot(r - 1) + 1)..LastSlot(r)}

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in OddBlockMenu(p) : Propose(p, block)
       \/ Advance(p, NextId(p), NextTime(p))
       \/ \E id \in ReceiveMenu(p) : Receive(p, id)
       \/ \E id \in RedeliverMenu(p) : Redeliver(p, id)
       \/ \E id \in RejectMenu(p) : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty : \E r \in OpenRounds :
       \/ \E id \in ForgedIds(p, r) :
            \E v \in ForgeMenu(p, id, r, LeadersIn(r - 1)) : Forge(p, id, v)
       \/ \E id \in GarbledIds(p, r) : \E v \in GarbleMenu(p, id, r) : Garble(p, id, v)

Attempts == \E p \in Correct : Advance(p, NextId(p), NextTime(p))

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "DecideSlot", "Deliver", "Collect"}

HiddenVariables == {"past", "certifies", "newest", "linked", "basis", "output"}

(* Equal to SlotAgreement, without comparing all pairs. It implies the     *)
(* contract.                                                               *)
OneVerdictPerSlot ==
  Cardinality(UNION {{<<s, verdict[p][s]>> : s \in Decided(p)} : p \in Correct})
    = Cardinality(UNION {Decided(p) : p \in Correct})

Traits_Receive(p, id) ==
  MessageTraits(p, id)
    \cup (IF Creator(id) \in LeadersIn(Round(id))
          THEN {<<"leader", id>>, <<"leader-to-one", id, p>>} ELSE {})

Traits_Forge(p, id, v) ==
  IF id = IdAt(p, v.round, 1) \/ p \in LeadersIn(v.round) THEN {} ELSE {<<"equivocation", p>>}

-----------------------------------------------------------------------------
Candidates(S, s) == At(S, Leader(s), RoundOfSlot(s))

NonVoters(S, s) == {v \in InRound(S, RoundOfSlot(s) + 1) : Candidates(Parents(v), s) = {}}

Voters(S, s) == InRound(S, RoundOfSlot(s) + 1) \ NonVoters(S, s)

(* It names a candidate, so that a failure about that vertex shows the     *)
(* sentence.                                                               *)
SlotName(p, s) ==
  IF Candidates(dag[p], s) = {}
  THEN <<"slot ", s, " (process ", Leader(s), " in round ", RoundOfSlot(s), ")">>
  ELSE <<"slot ", s, " (", Vertex(Max(Candidates(dag[p], s))), ")">>

Tally(S) == <<"a stake of ", StakeOf(Creators(S)), " (a quorum is ", QuorumSize, ")">>

Note_reason_On_DecideSlot(p, slot) ==
  LET v == verdict'[p][slot]
      t == basis'[p][slot]
  IN  (IF v = Skip THEN SlotName(p, slot) ELSE <<"slot ", slot>>) \o
        CASE t = Direct /\ v = Skip ->
               <<" is skipped: its blames have ">> \o Tally(Blamers(dag[p], slot))
          [] t = Direct /\ v # Skip ->
               <<" commits ", Vertex(v), ": its certificates have ">> \o Tally(Certificates(dag[p], v))
          [] t # Direct /\ v = Skip ->
               <<" is skipped: its anchor ", Vertex(verdict[p][t]), " observes no certificate for it">>
          [] OTHER ->
               <<" commits ", Vertex(v), ": its anchor ", Vertex(verdict[p][t]),
                 " observes the certificate ", Vertex(Max(Certificates(past[verdict[p][t]], v)))>>

Note_reason_On_Collect(p) ==
  <<"the floor rises to round ", floor'[p], " with the commit of ", Vertex(Max(LastLeaders(p)))>>

Note_reason_On_Receive(p, id) ==
  IF Round(id) > floor[p] THEN FALSE
  ELSE <<Vertex(id), " is dropped: the floor is round ", floor[p]>>

-----------------------------------------------------------------------------
(* In the paper, every vertex that does not vote blames. That skips some   *)
(* slots sooner, and changes no verdict, so `order' allows it. These are   *)
(* the verdicts on S by that rule, from slot s down.                       *)
RECURSIVE SoonestVerdicts(_, _, _, _)
SoonestVerdicts(p, S, s, later) ==
  LET direct  == IF EnoughToSkip(NonVoters(S, s)) THEN {Skip} ELSE DirectVerdicts(S, s)
      from    == LastSlot(RoundOfSlot(s) + AnchorDistance - 1)
      stops   == {t \in DOMAIN later : t > from /\ later[t] # {Skip}}
      anchors == IF stops = {} THEN {} ELSE later[-Max({-t : t \in stops})]
      found   == IF s \in Decided(p) THEN {verdict[p][s]}
                 ELSE IF direct # {} THEN direct ELSE UNION {AnchorVerdicts(a, s) : a \in anchors}
  IN  IF s <= output[p] THEN later ELSE SoonestVerdicts(p, S, s - 1, Put(later, s, found))

RECURSIVE BatchesFrom(_, _, _)
BatchesFrom(s, verdicts, batches) ==
  IF s \notin DOMAIN verdicts \/ verdicts[s] = {} THEN batches
  ELSE BatchesFrom(s + 1, verdicts,
                   IF verdicts[s] = {Skip} THEN batches
                   ELSE Append(batches, BatchOf(batches, Max(verdicts[s]))))

(* A higher floor may let more of the buffer in, and so bring more         *)
(* commits.                                                                *)
RECURSIVE SoonestBatches(_, _, _)
SoonestBatches(p, got, cut) ==
  LET S == dag[p] \cup {v \in got \ dag[p] : \A u \in past[v] \ got : Round(u) <= cut}
      verdicts == SoonestVerdicts(p, S, LastSlot(TopOf(S) - 2), EmptyTable)
      all == BatchesFrom(output[p] + 1, verdicts, delivered[p])
  IN  IF S = got \/ FloorAfter(all) <= cut THEN all ELSE SoonestBatches(p, got, FloorAfter(all))

(* With the vertices `got', the two rules may differ on a slot that p has  *)
(* not decided.                                                            *)
MaySkipSooner(p, got) ==
  \E s \in (output[p] + 1)..LastSlot(TopOf(got) - 2) :
    s \notin Decided(p) /\ NonVoters(got, s) # Blamers(got, s) /\ EnoughToSkip(NonVoters(got, s))

(* The most that a node may have delivered. It uses no primes, under which *)
(* TLC would work out the arguments of a recursion again at every use.     *)
Justified(p, got) ==
  LET all == SoonestBatches(p, got, floor[p])
  IN  IF ~MaySkipSooner(p, got) \/ Len(all) = Len(delivered[p]) THEN FALSE
      ELSE [after |-> Len(delivered[p]), batches |-> SubSeq(all, Len(delivered[p]) + 1, Len(all))]

Note_justified_On_Receive(p, id) ==
  IF Round(id) > floor[p] THEN Justified(p, Received(p) \cup {id}) ELSE FALSE

Note_justified_On_Add(p, id) == IF Creator(id) = p THEN Justified(p, Received(p)) ELSE FALSE

-----------------------------------------------------------------------------
Skips(p, s) == verdict'[p][s] = Skip

IsDirect(p, s) == basis'[p][s] = Direct

Situation_CommitAtThreshold_On_DecideSlot(p, slot) ==
  IsDirect(p, slot) /\ ~Skips(p, slot) /\ IsBareQuorum(Certificates(dag[p], verdict'[p][slot]))

Situation_SkipAtThreshold_On_DecideSlot(p, slot) ==
  IsDirect(p, slot) /\ Skips(p, slot) /\ IsBareQuorum(Blamers(dag[p], slot))

Situation_LeaderPresentButSkipped_On_DecideSlot(p, slot) ==
  IsDirect(p, slot) /\ Skips(p, slot) /\ Candidates(dag[p], slot) # {}

Situation_IndirectCommit_On_DecideSlot(p, slot) == ~IsDirect(p, slot) /\ ~Skips(p, slot)

Situation_CertificatesOneShort_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ ~Skips(p, slot) /\ IsOneShort(Certificates(dag[p], verdict'[p][slot]))

Situation_BlamesOneShort_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ IsOneShort(Blamers(dag[p], slot))

(* Those that link an older vertex of the leader would complete the        *)
(* blames.                                                                 *)
Situation_OlderLinkIsNoBlame_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ EnoughToSkip(NonVoters(dag[p], slot))

Situation_CertificateUnseenByAnchor_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ Skips(p, slot) /\ Certified(dag[p], slot) # {}

(* What S reaches in round r over links to the round before alone.         *)
RECURSIVE Descent(_, _)
Descent(S, r) ==
  IF TopOf(S) <= r THEN S ELSE Descent(InRound(UNION {Parents(v) : v \in S}, TopOf(S) - 1), r)

Situation_CertificateBehindOlderLink_On_DecideSlot(p, slot) ==
  /\ ~IsDirect(p, slot) /\ ~Skips(p, slot)
  /\ Certified(Descent({verdict[p][basis'[p][slot]]}, RoundOfSlot(slot) + 2), slot) = {}

Situation_VotesWithoutCertificate_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ Skips(p, slot) /\ HasQuorum(Voters(dag[p], slot))

Situation_AnchorBeyondSkip_On_DecideSlot(p, slot) ==
  basis'[p][slot] > LastSlot(RoundOfSlot(slot) + AnchorDistance - 1) + 1

Situation_AnchorDecidedIndirectly_On_DecideSlot(p, slot) ==
  ~IsDirect(p, slot) /\ basis[p][basis'[p][slot]] # Direct

Situation_CommitBehindUndecidedSlot_On_DecideSlot(p, slot) ==
  ~Skips(p, slot) /\ \E s \in (output[p] + 1)..(slot - 1) : s \notin Decided(p)

(* A commit far enough on is no anchor, since an undecided slot comes      *)
(* first.                                                                  *)
Situation_UndecidedSlotHidesAnchor_On_DecideSlot(p, slot) ==
  /\ ~Skips(p, slot)
  /\ \E s, t \in ((output[p] + 1)..(slot - 1)) \ Decided(p) :
       RoundOfSlot(t) >= RoundOfSlot(s) + AnchorDistance

Situation_EquivocatingLeaderCommitted_On_DecideSlot(p, slot) ==
  Leader(slot) \in faulty /\ ~Skips(p, slot) /\ Cardinality(Candidates(dag[p], slot)) > 1

Situation_VotesSplitBetweenTwins_On_DecideSlot(p, slot) ==
  /\ Leader(slot) \in faulty /\ ~IsDirect(p, slot)
  /\ Cardinality(Candidates(UNION {Parents(v) : v \in Voters(dag[p], slot)}, slot)) > 1

Situation_TwinCertificatesCountOnce_On_DecideSlot(p, slot) ==
  /\ ~IsDirect(p, slot) /\ ~Skips(p, slot)
  /\ StakePerVertex(Certificates(dag[p], verdict'[p][slot])) >= QuorumSize

NewBatch(p) == delivered'[p][Len(delivered[p]) + 1]

NewLeader(p) == verdict[p][output'[p]]

HasTwins(list, InOrder(_, _)) ==
  \E i \in 2..Len(list) : SamePosition(list[i - 1], list[i]) /\ InOrder(list[i - 1], list[i])

Situation_TwinsByRisingId_On_Deliver(p) == HasTwins(NewBatch(p).vertices, <)

Situation_TwinsByFallingId_On_Deliver(p) == HasTwins(NewBatch(p).vertices, >)

Situation_DeliveredJustAboveFloor_On_Deliver(p) ==
  FloorAfter(delivered[p]) > 0 /\ Round(NewBatch(p).vertices[1]) = FloorAfter(delivered[p]) + 1

(* The leader observes a vertex that is lost for good.                     *)
Situation_LostAtFloor_On_Deliver(p) ==
  /\ FloorAfter(delivered[p]) > 0
  /\ InRound(past[NewLeader(p)] \ Brought(delivered[p]), FloorAfter(delivered[p])) # {}

(* The commit before it, made in the same call, has moved the cut past a   *)
(* vertex that p still holds.                                              *)
Situation_FloorMovesBetweenCommits_On_Deliver(p) ==
  /\ FloorAfter(delivered[p]) > floor[p]
  /\ (Above(dag[p], floor[p]) \cap past[NewLeader(p)]) \ Brought(delivered'[p]) # {}

Situation_TimeHeldByEarlierCommit_On_Deliver(p) == NewBatch(p).time > MedianTime(NewLeader(p))

Situation_StakeMovesMedian_On_Deliver(p) ==
  LET parents == InRound(Parents(NewLeader(p)), Round(NewLeader(p)) - 1)
      time    == NewBatch(p).time
  IN  /\ ~AllStakesAreOne
      /\ time = MedianTime(NewLeader(p))
      /\ \/ 2 * Cardinality({u \in parents : vertex[u].time <= time}) <= Cardinality(parents)
         \/ 2 * Cardinality({u \in parents : vertex[u].time < time}) > Cardinality(parents)

Situation_RestartWithCommitWaiting_On_Restart(p) ==
  \E s \in Decided(p) : s > output[p] /\ verdict[p][s] # Skip

Situation_RestartAfterSkip_On_Restart(p) == output[p] + 1 \in Decided(p)
=============================================================================
