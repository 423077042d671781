---------------------------- MODULE HederaTraces ----------------------------
EXTENDS Hedera, AgeingMenus

Protocol == "hedera"

TraceInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in SampleBits

FullInit == Init

(* A Byzantine process forks beside a witness, and may claim to be born in *)
(* a round for which somebody is not ready.                                *)
Forgeries(p) ==
  ForgeMenu(p, UNION {DOMAIN witnesses[q] : q \in Correct},
            IF Count % 8 = 0 THEN {Max({Pending(q) : q \in Correct}) + 1} ELSE {})

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in AwkwardBlockMenu(p) : Propose(p, block)
       \/ \E id \in {NextId}, other \in OtherMenu(p), time \in TimeMenu(p, latest[p]) :
            Create(p, id, other, time)
       \/ \E id \in ReceiveMenu(p) : Receive(p, id)
       \/ \E id \in Received(p) \cup AncientMenu(p) : Redeliver(p, id)
       \/ \E id \in DOMAIN malformed : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty :
       \/ \E id \in {NextId}, v \in Forgeries(p) : Forge(p, id, v)
       \/ \E id \in {NextId}, v \in GarbleMenu(p) : Garble(p, id, v)

(* An other-parent that is only buffered, or is p's own.                   *)
Attempts ==
  \E p \in {p \in Correct : latest[p] # None} : \E other \in buffer[p] \cup {latest[p]} :
    Create(p, NextId, other, Time(latest[p]) + 1)

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "DecideFame", "Deliver", "Expire"}

HiddenVariables == {"past", "born", "latest", "standing"}

Traits_Receive(p, id) ==
  MessageTraits(p, id)
    \cup (IF id \in DOMAIN witnesses[Creator(id)] THEN {<<"witness", id>>, <<"witness-to-one", id, p>>}
          ELSE {})

(* A table only grows until its process delivers, and it decides fame just *)
(* before. So the tables are compared only then, when they are fullest.    *)
ReferencesAgreeWhenDeciding == (\E p \in Correct : IsElected(p)) => ReferencesAgree

HederaOutOfReach ==
  (IF \E p, q \in Proc : Stake[p] # Stake[q] THEN {}
   ELSE {"quorum-of-few", "many-are-no-quorum", "fame-by-few", "stake-outvotes-heads",
         "stake-would-move-median"})
    \cup (IF SomeoneIsAQuorum THEN {} ELSE {"new-round-over-unequal-parents"})

-----------------------------------------------------------------------------
Tally(p, w, c, vote) == Voting(standing[p], standing[p][w].refs, c, vote)

Weight(p, w, c, vote) == StakeOf(Tally(p, w, c, vote))

Majority(p, w, c) == Weight(p, w, c, TRUE) >= Weight(p, w, c, FALSE)

(* The lowest of p's witnesses that decides c.                             *)
Decider(p, c) ==
  LET S == {w \in Voters(p) : \E verdict \in BOOLEAN : Decides(standing[p], w, c, verdict)}
  IN  CHOOSE w \in S : \A x \in S : witnesses[p][w] <= witnesses[p][x]

NewBatch(p) == delivered'[p][Pending(p)]

Note_reason_On_DecideFame(p, id) ==
  LET w == Decider(p, id)
  IN  <<Vertex(id), IF Majority(p, w, id) THEN " is famous: " ELSE " is not famous: ",
        Vertex(w), " counts ", Weight(p, w, id, TRUE), " yes and ", Weight(p, w, id, FALSE),
        IF AllStakesAreOne THEN " no" ELSE " no, by stake">>

(* The witnesses that count for the next election only, or no longer.      *)
Recast(p) ==
  LET Next1(table) == {w \in DOMAIN table : table[w] = Pending(p) + 1}
  IN  (Next1(witnesses[p]) \ Next1(witnesses'[p])) \cup (Next1(witnesses'[p]) \ Next1(witnesses[p]))

Note_reason_On_Deliver(p) ==
  <<"round ", Pending(p), " is decided: ", Cardinality(NewBatch(p).anchors), " of its ",
    Cardinality(Candidates(p)), " known witnesses are judges">>
    \o (IF Recast(p) = {} THEN <<>>
        ELSE <<"; counted from them, the next round has other witnesses, as at ", Vertex(Max(Recast(p)))>>)

Note_reason_On_Expire(p) == <<"events born before round ", floor'[p], " are now ancient">>

-----------------------------------------------------------------------------
New(p, id) == Of(standing'[p], id)

SelfOf(p, id) == Of(standing[p], vertex[id].selfParent)

OtherOf(p, id) == Of(standing[p], vertex[id].otherParent)

Strong(p, id) == {c \in Proc : New(p, id).strong[c] # None}

IsNewWitness(p, id) == id \in DOMAIN witnesses'[p]

Rises(p, id) == IsNewWitness(p, id) /\ New(p, id).round > New(p, id).base

Situation_EventWithoutRound_On_Add(p, id) == id \notin DOMAIN standing'[p]

Situation_UnequalParentsHoldBack_On_Add(p, id) ==
  SelfOf(p, id).round # OtherOf(p, id).round /\ ~Rises(p, id) /\ IsQuorum(Strong(p, id))

Situation_NewRoundOverUnequalParents_On_Add(p, id) ==
  SomeoneIsAQuorum /\ Rises(p, id) /\ SelfOf(p, id).round # OtherOf(p, id).round

Situation_VoterInheritsReferences_On_Add(p, id) ==
  IsNewWitness(p, id) /\ ~Rises(p, id) /\ New(p, id).round >= Pending(p) + 2

Situation_WitnessSkipsRound_On_Add(p, id) ==
  IsNewWitness(p, id) /\ SelfOf(p, id).round \in 1..(New(p, id).round - 2)

Situation_QuorumOfFew_On_Add(p, id) == ~AllStakesAreOne /\ Rises(p, id) /\ IsQuorumOfFew(Strong(p, id))

Situation_ManyAreNoQuorum_On_Add(p, id) ==
  ~AllStakesAreOne /\ SelfOf(p, id).round = OtherOf(p, id).round /\ IsManyButNoQuorum(Strong(p, id))

Situation_ForkedCandidates_On_Add(p, id) ==
  /\ Creator(id) \in faulty /\ IsNewWitness(p, id) /\ New(p, id).round = Pending(p)
  /\ Creator(id) \in Creators(Candidates(p))

(* The parents follow two witnesses of one creator and round.              *)
Situation_BranchesMeet_On_Add(p, id) ==
  \E c \in faulty \ {Creator(id)} :
    LET a == SelfOf(p, id).sees[c]
        b == OtherOf(p, id).sees[c]
    IN  a # b /\ a # None /\ b # None /\ witnesses[p][a] = witnesses[p][b]

(* An event leaves the branch that its self-parent follows.                *)
Situation_BranchLeft_On_Add(p, id) ==
  \E c \in faulty \ {Creator(id)} :
    LET a == SelfOf(p, id).last[c] IN a # None /\ a \notin past[New(p, id).last[c]]

Situation_StronglySeesOtherBranch_On_Add(p, id) ==
  \E c \in faulty :
    LET a == New(p, id).strong[c]
        b == New(p, id).sees[c]
    IN  a # b /\ a # None /\ b # None /\ witnesses'[p][a] = witnesses'[p][b]

Situation_CandidateAfterVoting_On_Add(p, id) ==
  IsNewWitness(p, id) /\ New(p, id).round = Pending(p) /\ Voters(p) # {}

Situation_BornInTheFuture_On_Receive(p, id) == Birth(id) > Pending(p) /\ Parents(id) \subseteq dag[p]

Situation_RestartWithFutureEvent_On_Restart(p) ==
  \E x \in buffer[p] : Birth(x) > Pending(p) /\ Parents(x) \subseteq dag[p]

Situation_RestartMidElection_On_Restart(p) == DOMAIN fame[p] # {}

HasJudgeOverJudge(judges) == \E j, k \in judges : j # k /\ k \in past[j]

Situation_RestartOnJudgeOverJudge_On_Restart(p) == HasJudgeOverJudge(LastBatch(p).anchors)

-----------------------------------------------------------------------------
(* The votes that p's decision on c had to wait through.                   *)
EarlierVoters(p, c) == {w \in Voters(p) : witnesses[p][w] < witnesses[p][Decider(p, c)]}

HasLongElection(p) == \E w \in Voters(p) : witnesses[p][w] > Pending(p) + 2

TossesIn(p, w) == IsCoinRound(witnesses[p][w] - Pending(p))

Flips(p, w, c) == TossesIn(p, w) /\ \A vote \in BOOLEAN : ~IsQuorum(Tally(p, w, c, vote))

Situation_NotFamous_On_DecideFame(p, id) == ~fame'[p][id]

Situation_FameAtThreshold_On_DecideFame(p, id) ==
  LET w == Decider(p, id)
  IN  \E vote \in BOOLEAN : Weight(p, w, id, vote) = QuorumSize /\ Weight(p, w, id, ~vote) > 0

Situation_FameByFew_On_DecideFame(p, id) ==
  ~AllStakesAreOne /\ \E vote \in BOOLEAN : IsQuorumOfFew(Tally(p, Decider(p, id), id, vote))

Situation_StakeOutvotesHeads_On_DecideFame(p, id) ==
  /\ ~AllStakesAreOne /\ HasLongElection(p)
  /\ \E w \in EarlierVoters(p, id) :
       LET Heads(vote) == Cardinality(Tally(p, w, id, vote))
       IN  ~Flips(p, w, id) /\ Majority(p, w, id) # (Heads(TRUE) >= Heads(FALSE))

Situation_TiedVote_On_DecideFame(p, id) ==
  /\ HasLongElection(p)
  /\ \E w \in EarlierVoters(p, id) : ~TossesIn(p, w) /\ Weight(p, w, id, TRUE) = Weight(p, w, id, FALSE)

(* A quorum agrees in a coin round, which decides nothing.                 *)
Situation_CoinRound_On_DecideFame(p, id) ==
  HasLongElection(p) /\ \E w \in EarlierVoters(p, id) : TossesIn(p, w) /\ ~Flips(p, w, id)

Situation_CoinOverrulesMajority_On_DecideFame(p, id) ==
  HasLongElection(p) /\ \E w \in EarlierVoters(p, id) : Flips(p, w, id) /\ Toss(w) # Majority(p, w, id)

-----------------------------------------------------------------------------
Situation_JudgeOverJudge_On_Deliver(p) == HasJudgeOverJudge(NewBatch(p).anchors)

Situation_ForkedJudge_On_Deliver(p) ==
  \E j \in NewBatch(p).anchors : Creator(j) \in Creators(Candidates(p) \ {j})

Situation_TwoFamousForks_On_Deliver(p) == \E c \in Candidates(p) \ NewBatch(p).anchors : fame[p][c]

Situation_RecalculationChangesCandidates_On_Deliver(p) == Recast(p) # {}

(* The next round can be decided at once.                                  *)
Situation_RecalculationDecides_On_Deliver(p) ==
  LET next == {w \in DOMAIN witnesses'[p] : witnesses'[p][w] = Pending(p) + 1}
  IN  next # {} /\ \A c \in next : \E w \in DOMAIN witnesses'[p], verdict \in BOOLEAN :
                                     Decides(standing'[p], w, c, verdict)

(* The judges hold less than a quorum of the stake, which Hedera logs.     *)
Situation_FewJudges_On_Deliver(p) == ~HasQuorum(NewBatch(p).anchors)

Situation_EmptyRound_On_Deliver(p) == Pending(p) > 1 /\ NewBatch(p).vertices = <<>>

(* Every judge has an event that is lost, because the floor has just risen.*)
Situation_StaleEvent_On_Deliver(p) ==
  /\ NewBatch(p).floor > floor[p]
  /\ \E x \in dag[p] \ Brought(delivered'[p]) : \A j \in NewBatch(p).anchors : x \in past[j]

Situation_ForkDelivered_On_Deliver(p) ==
  LET forged == {x \in Values(NewBatch(p).vertices) : Creator(x) \in faulty}
  IN  Cardinality({<<Creator(x), vertex[x].selfParent>> : x \in forged}) < Cardinality(forged)

(* Whether two events next to each other in the new batch are so related.  *)
Neighbours(p, Related(_, _)) ==
  LET events == NewBatch(p).vertices IN \E i \in 2..Len(events) : Related(events[i - 1], events[i])

TimesIn(p, x) == TimesOf(NewBatch(p).anchors, x)

Situation_TieByOuterTimes_On_Deliver(p) ==
  Neighbours(p, LAMBDA x, y : TimesIn(p, x) # TimesIn(p, y) /\ TimesIn(p, x)[1] = TimesIn(p, y)[1])

Situation_TieByWhitening_On_Deliver(p) ==
  LET S == Values(NewBatch(p).vertices)
  IN  Neighbours(p, LAMBDA x, y : /\ x > y /\ x \notin past[y] /\ TimesIn(p, x) = TimesIn(p, y)
                                  /\ Generation(S, x) = Generation(S, y))

Situation_StakeWouldMoveMedian_On_Deliver(p) ==
  /\ ~AllStakesAreOne
  /\ \E x \in Values(NewBatch(p).vertices) :
       TimesIn(p, x)[1] # MedianByStake({<<Creator(j), ReceivedBy(j, x)>> : j \in NewBatch(p).anchors})
=============================================================================
