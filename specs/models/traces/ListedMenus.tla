----------------------------- MODULE ListedMenus ----------------------------
(* Menus, weights and situations for the listed structured construction.   *)
EXTENDS ListedStructured, TraceModel, Coin

(* The coin differs from trace to trace, so ids and times do too.          *)
Salt == (Toss(1) + 5 * Toss(2) + 29 * Toss(3) + 173 * Toss(4) + 977 * Toss(5)) % 30011

Noise(k) == Scramble(Salt, k % 100003)

(* A permutation of the 31-bit numbers: three Feistel rounds.              *)
Shuffled(n) ==
  LET Wide(x) == Noise(x) * 4679 + Noise(x + 7)
      high == ((n \div 65536) + Wide(n % 65536)) % 32768
      low  == ((n % 65536) + Wide(high)) % 65536
  IN  ((high + Wide(low)) % 32768) * 65536 + low

FlipBit(n, bit) == IF (n \div 2^bit) % 2 = 1 THEN n - 2^bit ELSE n + 2^bit

(* Kind 0 is a correct vertex, 1 and 2 are forged, and 3 is malformed. Two *)
(* forged twins differ in one bit, and so do some correct vertices.        *)
IdAt(p, r, kind) ==
  LET Plain(q, k) == Shuffled((r * N + q) * 4 + k)
  IN  IF kind = 2 THEN FlipBit(Plain(p, 1), Noise(r + p) % 31)
      ELSE IF kind = 0 /\ p = 2 /\ r % 2 = 0 THEN FlipBit(Plain(1, 0), Noise(r) % 31)
      ELSE Plain(p, kind)

NextId(p) == IdAt(p, round[p] + 1, 0)

(* Clocks are a few rounds apart and often tie. One reading in ten is at   *)
(* an end of the range.                                                    *)
TimeOf(id, r) ==
  LET start == <<0, 65000, 2000000000>>[(Salt % 3) + 1]
      dice  == Noise(id)
  IN  CASE dice % 20 = 0 -> 0
        [] dice % 20 = 1 -> 2147483647
        [] OTHER         -> start + 100 * r + 50 * (dice % 9)

NextTime(p) == TimeOf(NextId(p), round[p] + 1)

RECURSIVE Doubled(_, _)
Doubled(text, times) == IF times = 0 THEN text ELSE Doubled(text \o text, times - 1)

OddBlocks ==
  <<"tx-a", "", "tx-a", "say \"no\" \\ 'twice'", "two\nlines\r\n\tand a tab", " ", "null",
    "</script>{\"seq\":1}", "tx-b", "%s {0} $1", Doubled("long ", 6)>>

OddBlockMenu(p) ==
  IF Len(queue[p]) >= 3 THEN {}
  ELSE {OddBlocks[(Noise(p + 7 * round[p] + 3 * Len(queue[p])) % Len(OddBlocks)) + 1]}

TopRound == Max({round[p] : p \in Correct})

LastLeaders(p) == IF delivered[p] = <<>> THEN {} ELSE delivered[p][Len(delivered[p])].anchors

(* All that the menus draw on, so that only this definition goes through   *)
(* the whole history.                                                      *)
Recent == LET lowest == -Max({-floor[p] : p \in Correct}) IN Above(Vertices, lowest - 2)

Layer(r) == InRound(Recent, r)

(* What p lacks above its floor, and what has only just missed it.         *)
ReceiveMenu(p) ==
  Above(Recent \ Received(p), floor[p])
    \cup (Layer(floor[p]) \ (Genesis \cup History(LastLeaders(p))))

(* What p holds, what it has just forgotten, and the first vertex that it  *)
(* delivered.                                                              *)
RedeliverMenu(p) ==
  (Received(p) \cup Layer(floor[p]) \cup Layer(floor[p] - 1)
     \cup (IF delivered[p] = <<>> THEN {} ELSE {delivered[p][1].vertices[1]})) \ Genesis

RejectMenu(p) ==
  {m \in DOMAIN malformed : malformed[m].vertex.round = 0 \/ malformed[m].vertex.round > floor[p]}

-----------------------------------------------------------------------------
Made(p, id, r, parents) ==
  [creator |-> p, round |-> r, block |-> ForgedBlock(id), parents |-> parents,
   time |-> TimeOf(id, r)]

Pick(S, dice) == CHOOSE v \in S : Cardinality({u \in S : u < v}) = dice % Cardinality(S)

(* A list of parents for p's vertex of round r. Of the creators in         *)
(* `shunned' it has an older vertex or none, and the dice pick between     *)
(* twins, and the order.                                                   *)
ParentList(p, r, shunned, dice) ==
  LET near  == Layer(r - 1)
      older == IF dice % 5 = 0 THEN Layer(r - 3) ELSE Layer(r - 2)
      By(S, c) == {v \in S : Creator(v) = c}
      Offers(c) ==
        IF c \notin shunned /\ By(near, c) # {} THEN By(near, c)
        ELSE IF c # p /\ (dice + c) % 3 # 0 THEN {}
        ELSE IF By(older, c) # {} THEN By(older, c) ELSE {c}
      step == IF dice % 4 < 2 THEN 1 ELSE N - 1
      turn == <<p>> \o SelectSeq([i \in 1..N |-> ((dice + i * step) % N) + 1], LAMBDA c : c # p)
      offers == SelectSeq([i \in 1..N |-> Offers(turn[i])], LAMBDA S : S # {})
  IN  [i \in DOMAIN offers |-> Pick(offers[i], dice)]

(* The id of p's next forgery in round r, as a set of one or none.         *)
ForgedIds(p, r) ==
  IF IdAt(p, r, 1) \notin Vertices THEN {IdAt(p, r, 1)} ELSE {IdAt(p, r, 2)} \ Vertices

GarbledIds(p, r) == IF r = TopRound THEN {IdAt(p, r, 3)} \ DOMAIN malformed ELSE {}

OpenRounds == {r \in (TopRound - 1)..(TopRound + 1) : r >= 1 /\ HasQuorum(Layer(r - 1))}

(* A forgery links all that it can, or shuns the leaders of the round      *)
(* before, or others.                                                      *)
ForgeMenu(p, id, r, leaders) ==
  LET dice == Noise(id)
      c    == (dice % N) + 1
      some == <<leaders, {c}, leaders, {c, (c % N) + 1}>>[((dice \div 64) % 4) + 1]
  IN  {Made(p, id, r, ParentList(p, r, shunned, dice)) : shunned \in {{}, some}}

Inserted(list, i, v) == SubSeq(list, 1, i) \o <<v>> \o SubSeq(list, i + 1, Len(list))

(* The parts of a list, with its head, whose stake in the round before r   *)
(* comes nearest to a quorum, and those that have the most creators        *)
(* without being one.                                                      *)
ShortLists(list, r) ==
  LET Kept(start, count) ==
        <<list[1]>> \o SelectSeq(Tail(list), LAMBDA v : (Creator(v) + start) % N >= count)
      Near(l) == InRound(Values(l), r - 1)
      short == {l \in {Kept(start, count) : start \in Proc, count \in Proc} :
                  ~EnoughParents(Near(l))}
      Best(Size(_)) ==
        LET top == Max({Size(l) : l \in short}) IN {CHOOSE l \in short : Size(l) = top}
      Weight(l) == StakeOf(Creators(Near(l)))
  IN  IF short = {} THEN {} ELSE Best(Weight) \cup Best(Len)

(* Each breaks one rule, at a place that the dice pick, and keeps the      *)
(* others if it can. The dice also pick the rule, since a menu is listed   *)
(* far more often than it is used.                                         *)
GarbleMenu(p, id, r) ==
  LET dice  == Noise(id)
      good  == ParentList(p, r, {}, dice)
      size  == Len(good)
      place == ((dice \div 8) % size) + 1
      Same(i, S) == {v \in S : Creator(v) = Creator(good[i])}
      Padded(list) ==
        LET old == Layer(r - 2)
        IN  list \o ByCreator({Max(At(old, c, r - 2)) : c \in Creators(old) \ Creators(Values(list))})
      lists ==
        CASE dice % 8 = 0 -> {Tail(good), Inserted(Tail(good), Max({1, place - 1}), good[1])}
          [] dice % 8 = 1 -> {Inserted(good, Max({place, size - 1}), v) :
                                v \in Same(place, Layer(r - 1) \cup Layer(r - 2))}
          [] dice % 8 = 2 -> UNION {{[good EXCEPT ![i] = v] :
                                       v \in Same(i, Layer(r) \cup Layer(r + 1))} : i \in 1..size}
          [] dice % 8 = 3 -> {Padded(list) : list \in ShortLists(good, r)}
          [] dice % 8 = 4 -> {<<>>}
          [] OTHER        -> ShortLists(good, r)
  IN  IF size < 2 \/ ~WellFormed(Made(p, id, r, good)) THEN {}
      ELSE IF dice % 8 = 5
           THEN {Made(c, id, r, good) : c \in {0, N + 1}} \cup {Made(p, id, 0, <<>>)}
      ELSE {Made(p, id, r, list) : list \in lists}

(* In the proportions in which a round needs them, and a little noise. Few *)
(* processes are in a hurry, which leaves slots undecided. Many would then *)
(* hardly ever commit.                                                     *)
ActionWeights ==
  [Receive |-> 40 * (N - 1), Advance |-> IF N <= 5 THEN 70 ELSE 20, Propose |-> 10,
   Forge |-> IF N <= 5 THEN 35 ELSE 15, Garble |-> 4, Redeliver |-> 4, Reject |-> 6,
   Restart |-> 5, Corrupt |-> 4, Attempts |-> 4]

Traits_Advance(p, id, time) == {<<"process", p>>, <<"advance", id>>}

-----------------------------------------------------------------------------
(* The vertices S have just the stake of a quorum, or one less.            *)
IsBareQuorum(S) == StakeOf(Creators(S)) = QuorumSize

IsOneShort(S) == StakeOf(Creators(S)) = QuorumSize - 1

Tip(p) == InRound(dag[p], TopOf(dag[p]))

Situation_AdvanceOnBareQuorum_On_Advance(p, id, time) ==
  IsBareQuorum(InRound(dag[p], round'[p] - 1))

Situation_QuorumOfFew_On_Advance(p, id, time) ==
  ~AllStakesAreOne /\ IsQuorumOfFew(Creators(InRound(dag[p], round'[p] - 1)))

Situation_JumpOverRounds_On_Advance(p, id, time) == round'[p] > round[p] + 1

Situation_OwnParentForgotten_On_Advance(p, id, time) == newest[p] \notin dag[p]

Situation_OlderParent_On_Advance(p, id, time) ==
  \E u \in Parents(id)' : Creator(u) # p /\ Round(u) < round'[p] - 1

Situation_OneOfTwinsLinked_On_Advance(p, id, time) ==
  \E u \in Parents(id)' : Creator(u) \in faulty /\ At(dag[p], Creator(u), Round(u)) # {u}

Situation_RefusalOneShort_On_RefusedAdvance(p, id, time) == IsOneShort(Tip(p))

Situation_ManyAreNoQuorum_On_RefusedAdvance(p, id, time) == IsManyButNoQuorum(Creators(Tip(p)))

Situation_EquivocationsAreNoQuorum_On_RefusedAdvance(p, id, time) ==
  StakePerVertex(Tip(p)) >= QuorumSize

(* The rules that a malformed vertex breaks.                               *)
Breaks(id) ==
  LET v == malformed[id].vertex
  IN  (IF OwnParentIsFirst(v) THEN {} ELSE {"own"})
        \cup (IF OneParentPerCreator(v) THEN {} ELSE {"one"})
        \cup (IF ParentsAreOlder(v) THEN {} ELSE {"older"})
        \cup (IF EnoughParents(InRound(Values(v.parents), v.round - 1)) THEN {} ELSE {"enough"})

NamedBy(id) == Values(malformed[id].vertex.parents)

Situation_OwnParentNotFirst_On_Reject(p, id) ==
  Breaks(id) = {"own"} /\ malformed[id].vertex.creator \in Creators(NamedBy(id))

Situation_OwnParentMissing_On_Reject(p, id) ==
  Breaks(id) = {"own"} /\ malformed[id].vertex.creator \in Proc \ Creators(NamedBy(id))

Situation_CreatorIsNoMember_On_Reject(p, id) == malformed[id].vertex.creator \notin Proc

Situation_NoParents_On_Reject(p, id) == NamedBy(id) = {} /\ malformed[id].vertex.round > 0

Situation_RoundZero_On_Reject(p, id) == malformed[id].vertex.round = 0

Situation_TwoParentsOfOneCreator_On_Reject(p, id) == Breaks(id) = {"one"}

Situation_ParentNotOlder_On_Reject(p, id) == Breaks(id) = {"older"}

Situation_TooFewParents_On_Reject(p, id) == Breaks(id) = {"enough"} /\ IsOneShort(NamedBy(id))

Situation_OlderParentsAreNoQuorum_On_Reject(p, id) ==
  Breaks(id) = {"enough"} /\ HasQuorum(NamedBy(id))

Situation_ManyParentsAreNoQuorum_On_Reject(p, id) ==
  Breaks(id) = {"enough"}
    /\ IsManyButNoQuorum(Creators(InRound(NamedBy(id), malformed[id].vertex.round - 1)))

Situation_DroppedAtFloor_On_Receive(p, id) == Round(id) = floor[p]

Situation_TakenJustAboveFloor_On_Receive(p, id) == floor[p] > 0 /\ Round(id) = floor[p] + 1

Situation_WaitsForParentJustAboveFloor_On_Receive(p, id) ==
  floor[p] > 0 /\ {Round(u) : u \in Above(Parents(id) \ dag[p], floor[p])} = {floor[p] + 1}

Situation_DroppedBelowFloor_On_Redeliver(p, id) == Round(id) < floor[p]

Situation_FloorDropsBufferedVertex_On_Collect(p) == buffer'[p] # buffer[p]

Situation_FloorReleasesBufferedVertex_On_Collect(p) ==
  \E v \in buffer'[p] :
    LET lacks == Above(Parents(v), floor[p]) \ dag[p] IN lacks # {} /\ Above(lacks, floor'[p]) = {}

Situation_RestartAboveFloorWithBuffer_On_Restart(p) == floor[p] > 0 /\ buffer[p] # {}

Situation_RestartWithOwnVertexForgotten_On_Restart(p) == newest[p] \notin dag[p]
=============================================================================
