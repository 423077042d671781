---------------------------- MODULE ChainedMenus ----------------------------
(* Menus, weights and situations for the chained construction. There is no *)
(* coin, so runs differ by the ids of their first vertices, from which all *)
(* later ids and all dice are hashed.                                      *)
EXTENDS ChainedStructured, TraceModel

(* Of two 31-bit numbers, a third. No square overflows.                    *)
Digest(a, b) ==
  LET x == ((a % 46337) * 31 + (b % 45007) * 7 + 12345) % 46337
      y == (x * x + (a \div 46337)) % 46327
      z == (y * y + x + (b \div 45007)) % 46309
  IN  ((z * z + y) % 32768) * 65536 + ((z * 40503 + x) % 65536)

Dice(seed, k, sides) == (Digest(seed, k) \div 256) % sides

ToggleBit(n, bit) == IF (n \div 2^bit) % 2 = 1 THEN n - 2^bit ELSE n + 2^bit

RECURSIVE Unused(_)
Unused(id) == IF IsFresh(id) THEN id ELSE Unused(Digest(id, 1))

Lowest(S) == -Max({-x : x \in S})

Nth(S, k) == CHOOSE v \in S : Cardinality({u \in S : u < v}) = k % Cardinality(S)

Position(creator, r) == {v \in Layer(r) : Creator(v) = creator}

(* Some are at the ends of the range, where other protocols have genesis.  *)
FirstIds == [p \in Proc |-> {Digest(p, k) : k \in 1..22} \cup {N + 1 - p, 2147483647 - (p - 1)}]

(* Stands for the hash of correct p's next vertex.                         *)
NextHash(p) ==
  LET own == Max(Position(p, round[p])) IN Digest(own, Max(Strong(own) \cup {p}))

RECURSIVE Repeated(_, _)
Repeated(text, doublings) == IF doublings = 0 THEN text ELSE Repeated(text \o text, doublings - 1)

AwkwardBlocks ==
  <<"tx-a", "tx-a", "tx-b", "", "crème brûlée ÿ", "\t ", "a \"quote\", a \\ and an '", "one\r\ntwo\n", "null",
    "\"}]</script>", "%n {0} ${x}", Repeated("0123456789", 5)>>

AwkwardBlockMenu(p) ==
  LET seed == IF round[p] < 0 THEN p ELSE NextHash(p)
  IN  IF Len(queue[p]) >= 4 THEN {}
      ELSE {AwkwardBlocks[Dice(seed, Len(queue[p]), Len(AwkwardBlocks)) + 1]}

TopRound == Max({round[p] : p \in Correct})

(* What p holds back, has just got, or delivered first or last.            *)
RedeliverMenu(p) ==
  LET batches == delivered[p]
  IN  buffer[p] \cup InRound(dag[p], round[p])
        \cup (IF batches = <<>> THEN {} ELSE batches[1].anchors \cup batches[Len(batches)].anchors)

RejectMenu(p) == {m \in DOMAIN malformed : malformed[m].vertex.round >= round[p] - 3}

-----------------------------------------------------------------------------
(* The round of the tip of p's chain, or -1.                               *)
TipRound(p) ==
  LET top == TopRound + 1
  IN  top - CHOOSE d \in 0..(top + 1) : d > top \/ Position(p, top - d) # {}

(* Byzantine p lengthens its chain, or forks it near the tip.              *)
OpenRounds(p) ==
  LET tip == TipRound(p)
  IN  {r \in (tip - 1)..(tip + 1) :
         /\ r \in 0..(TopRound + 1)
         /\ r = 0 \/ HasQuorum(Layer(r - 1))
         /\ Cardinality(Position(p, r)) < (IF r % 3 = 0 THEN 3 ELSE 2)}

(* A forger tries for a low hash, to be the first candidate, or for one    *)
(* that differs from a rival's in a single bit.                            *)
ForgedId(p, r) ==
  LET hash == Digest(Max(Layer(r - 1) \cup Position(p, r) \cup {p}), Lowest(Layer(r) \cup {2147483647}))
      dice == Dice(hash, 0, 4)
  IN  Unused(IF dice = 0 THEN hash \div 4096
             ELSE IF dice = 1 \/ Layer(r) = {} THEN hash
             ELSE ToggleBit(Lowest(Layer(r)), Dice(hash, 1, 31)))

(* Of a shunned creator, a vertex of round r links nothing, or an older    *)
(* vertex of any age. The dice also pick among forks.                      *)
Links(p, r, shunned, seed) ==
  LET Age(c) == IF c = p \/ c \notin shunned THEN 1 ELSE <<2, 2, 3, Max({r, 2}), r + 1>>[Dice(seed, c, 5) + 1]
      offers == {Position(c, r - Age(c)) : c \in Proc} \ {{}}
  IN  {Nth(forks, Dice(seed, Max(forks), 6)) : forks \in offers}

Made(p, id, r, strong, weak) ==
  [creator |-> p, round |-> r, block |-> ForgedBlock(id), strong |-> strong, weak |-> weak]

Linking(p, id, r, links) == Made(p, id, r, InRound(links, r - 1), links \ Layer(r - 1))

(* It links all that it can, or shuns the first candidate, or others.      *)
ForgeMenu(p, id, r) ==
  LET first  == IF r = 0 THEN {} ELSE {Creator(Lowest(Layer(r - 1)))}
      others == {((Dice(id, 2, N) + k) % N) + 1 : k \in 1..((N - 1) \div 3)}
  IN  {Linking(p, id, r, Links(p, r, shunned, id)) : shunned \in {{}, first, others}}

GarbledId(p) == Unused(Digest(Max(Layer(0) \cup {p}), Cardinality(DOMAIN malformed)))

GarbleRounds(p) ==
  {r \in OpenRounds(p) : r >= 1 /\ Position(p, r) = {} /\ Cardinality(DOMAIN malformed) < 2 * r}

(* Each breaks one rule, and keeps the others if it can. The dice pick the *)
(* rule, since a menu is listed far more often than it is used.            *)
GarbleMenu(p, id, r) ==
  LET good   == Links(p, r, {}, id)
      own    == {u \in good : Creator(u) = p}
      others == good \ own
      Beside(u, k) == Position(Creator(u), k) \ {u}
      Older(S) == UNION {IF Beside(u, r - 2) = {} THEN {} ELSE {Max(Beside(u, r - 2))} : u \in S}
      Kept(count) == own \cup {u \in others : (Creator(u) + Dice(id, 3, N)) % N >= count}
      short == Kept(CHOOSE count \in Proc : count = N \/ ~HasQuorum(Kept(count)))
      With(strong, weak) == Made(p, id, r, strong, weak)
      Instead(u, k) == UNION {{With((good \ {u}) \cup {w}, {}), With(good \ {u}, {w})} : w \in Beside(u, k)}
      kind == Dice(id, 4, 10)
  IN  CASE kind = 0 -> {With(others, {})}
        [] kind = 1 -> {With(others, Older(own))}
        [] kind = 2 -> {With(good, Older({u})) : u \in good}
        [] kind = 3 -> UNION {{With(good \cup {w}, {}) : w \in Beside(u, r - 1)} : u \in good}
        [] kind = 4 -> {With(short, {})}
        [] kind = 5 -> {With(short, Older(good \ short))}
        [] kind = 6 -> UNION {Instead(u, r - 2) : u \in others}
        [] kind = 7 -> UNION {Instead(u, r) \cup Instead(u, r + 1) : u \in others}
        [] kind = 8 -> {With(good \ {u}, {u}) : u \in others}
        [] kind = 9 -> LET first == {Max(Layer(0))}
                       IN  {With({}, {}), Made(p, id, 0, first, {}), Made(p, id, 0, {}, first)}

(* In the proportions in which a round needs them, and a little noise.     *)
ActionWeights ==
  [Receive |-> 40 * (N - 1), Advance |-> 50, Propose |-> 12, Forge |-> 30, Garble |-> 20,
   Redeliver |-> 4, Reject |-> 10, Restart |-> 4, Corrupt |-> 3, Attempts |-> 4]

Traits_Advance(p, id) == {<<"process", p>>, <<"advance", p, round[p]>>}

Traits_Forge(p, id, v) == IF Position(p, v.round) = {} THEN {} ELSE {<<"fork", p>>}

-----------------------------------------------------------------------------
Current(p) == InRound(dag[p], round[p])

Weight(S) == StakeOf(Creators(S))

Situation_AdvanceOnBareQuorum_On_Advance(p, id) == Weight(Current(p)) = QuorumSize

Situation_QuorumOfFew_On_Advance(p, id) == ~AllStakesAreOne /\ IsQuorumOfFew(Creators(Current(p)))

Situation_AdvanceWithoutBlock_On_Advance(p, id) == queue[p] = <<>>

Situation_FirstVertexComesLate_On_Advance(p, id) == round[p] = -1 /\ InRound(dag[p], 2) # {}

Situation_WeakParentObservedAlready_On_Advance(p, id) ==
  \E u \in vertex'[id].weak : \E w \in vertex'[id].strong : u \in past[w]

Situation_WeakParentFourRoundsDown_On_Advance(p, id) ==
  \E u \in vertex'[id].weak : Round(u) <= round[p] - 3

Situation_OneOfForksLinked_On_Advance(p, id) == ~OnePerCreator(Current(p))

Situation_RefusalOneShort_On_RefusedAdvance(p, id) == Weight(Current(p)) = QuorumSize - 1

Situation_ManyAreNoQuorum_On_RefusedAdvance(p, id) == IsManyButNoQuorum(Creators(Current(p)))

Situation_ForksAreNoQuorum_On_RefusedAdvance(p, id) == StakePerVertex(Current(p)) >= QuorumSize

(* One arrival releases two forks, and p may yet link the first.           *)
Situation_ForksEnterTogether_On_Add(p, id) ==
  /\ Creator(id) \in faulty /\ Round(id) >= round[p]
  /\ At(dag[p], Creator(id), Round(id)) = {}
  /\ \E u \in At(buffer[p], Creator(id), Round(id)) \ {id} : past[u] \subseteq Received(p)

Situation_RestartBetweenForks_On_Restart(p) == InRound(spare[p], round[p]) # {}

Situation_ThreeForks_On_Add(p, id) ==
  Creator(id) \in faulty /\ Cardinality(At(dag[p], Creator(id), Round(id))) >= 2

Garbled(id) == malformed[id].vertex

BreaksOnly(id, rule) ==
  LET v == Garbled(id)
  IN  /\ (rule = "own") = (v.round > 0 /\ v.creator \notin Creators(v.strong))
      /\ (rule = "quorum") = (v.round > 0 /\ ~HasQuorum(InRound(v.strong, v.round - 1)))
      /\ (rule = "rounds") = ~ParentsFitRounds(v)
      /\ (rule = "creators") = ~OnePerCreator(v.strong \cup v.weak)

Situation_OwnParentMissing_On_Reject(p, id) == BreaksOnly(id, "own") /\ Garbled(id).weak = {}

Situation_OwnParentTooOld_On_Reject(p, id) == BreaksOnly(id, "own") /\ Garbled(id).weak # {}

Situation_TooFewParents_On_Reject(p, id) ==
  BreaksOnly(id, "quorum") /\ Weight(Garbled(id).strong) = QuorumSize - 1

Situation_WeakParentsAreNoQuorum_On_Reject(p, id) ==
  BreaksOnly(id, "quorum") /\ HasQuorum(Garbled(id).strong \cup Garbled(id).weak)

Situation_ManyParentsAreNoQuorum_On_Reject(p, id) ==
  BreaksOnly(id, "quorum") /\ IsManyButNoQuorum(Creators(Garbled(id).strong))

Situation_BothForksAsParents_On_Reject(p, id) == BreaksOnly(id, "creators") /\ Garbled(id).weak = {}

Situation_StrongAndWeakOfOneCreator_On_Reject(p, id) == BreaksOnly(id, "creators") /\ Garbled(id).weak # {}

Situation_ParentInRoundZero_On_Reject(p, id) == Garbled(id).round = 0

Situation_StrongParentTooOld_On_Reject(p, id) ==
  BreaksOnly(id, "rounds") /\ \E u \in Garbled(id).strong : Round(u) < Garbled(id).round - 1

Situation_WeakParentTooRecent_On_Reject(p, id) ==
  BreaksOnly(id, "rounds") /\ InRound(Garbled(id).weak, Garbled(id).round - 1) # {}

Situation_ParentNotOlder_On_Reject(p, id) ==
  LET v == Garbled(id)
  IN  v.round > 0 /\ BreaksOnly(id, "rounds") /\ \E u \in v.strong \cup v.weak : Round(u) >= v.round
=============================================================================
