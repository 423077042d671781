----------------------------- MODULE RoundMenus -----------------------------
(* Menus, weights and situations for the two structured constructions.     *)
EXTENDS Rounds, TraceModel

(* The k-th vertex at a position. The creator comes first, so that the     *)
(* order of ids is not the order of delivery.                              *)
IdAt(creator, r, k) == creator * 100000 + r * 10 + k

NextId(p) == IdAt(p, round[p] + 1, 0)

ForgedId(p, r) == IdAt(p, r, Cardinality(At(Vertices, p, r)))

GarbledId(p, r) == IdAt(p, r, 9)

TopRound == Max({round[p] : p \in Correct})

(* The recent rounds in which p has sent fewer than `most' messages.       *)
OpenRounds(p, most) ==
  {r \in (TopRound - 2)..(TopRound + 1) :
     r >= 1 /\ IdAt(p, r, most - 1) \notin Vertices /\ GarbledId(p, r) \notin DOMAIN malformed}

(* S without the vertices of `count' creators in a row. That stands in for *)
(* SUBSET S, which is too large to list.                                   *)
Without(S, start, count) == {v \in S : (Creator(v) + start) % N >= count}

(* S, and S with only the first or only the second of two equivocations.   *)
Versions(S) ==
  {S, {v \in S : v \in Genesis \/ v - 1 \notin S}, {v \in S : v \in Genesis \/ v + 1 \notin S}}

Thinned(S, counts) == UNION {{Without(S, start, count) : start \in Proc} : count \in counts}

Made(p, r, block, strong, weak) ==
  [creator |-> p, round |-> r, block |-> block, strong |-> strong, weak |-> weak]

(* S, and ever thinner parts of it, as long as they will do as p's         *)
(* parents.                                                                *)
RECURSIVE ParentChoices(_, _, _)
ParentChoices(p, S, count) ==
  LET fit == {T \in Thinned(S, {count}) : HasRequiredParents(p, T)}
  IN  IF fit = {} \/ count = N THEN fit ELSE fit \cup ParentChoices(p, S, count + 1)

ForgeMenu(p, r) ==
  LET before  == InRound(Vertices, r - 1)
      older   == {u \in InRound(Vertices, r - 2) : MayLinkWeakly(r, u)}
      block   == ForgedBlock(ForgedId(p, r))
      choices == UNION {ParentChoices(p, S, 0) : S \in Versions(before)}
  IN  IF ~HasRequiredParents(p, before) THEN {}
      ELSE UNION {{Made(p, r, block, strong, weak) : weak \in {{}, older}} : strong \in choices}

(* The nearest misses among the parts of `before' that will not do as p's  *)
(* parents: by stake, by number of creators, and of those that are a       *)
(* quorum.                                                                 *)
NearMisses(p, before) ==
  LET unfit == {S \in Thinned(before, 1..N) : ~HasRequiredParents(p, S)}
      short == {S \in unfit : ~HasQuorum(S)}
      Best(sets, Size(_)) ==
        LET top  == Max({Size(S) : S \in sets})
            best == {S \in sets : Size(S) = top}
        IN  IF sets = {} THEN {}
            ELSE {CHOOSE S \in best : \A T \in best : Cardinality(T) <= Cardinality(S)}
      Weight(S) == StakeOf(Creators(S))
      Heads(S)  == Cardinality(Creators(S))
  IN  Best(short, Weight) \cup Best(unfit \ short, Weight)
        \cup (IF AllStakesAreOne THEN {} ELSE Best(short, Heads))

(* Each breaks one rule and keeps the others.                              *)
GarbleMenu(p, r) ==
  LET before == InRound(Vertices, r - 1)
      older  == InRound(Vertices, r - 2)
      linked == {u \in older : MayLinkWeakly(r, u)}
      barred == {u \in Vertices : ~MayLinkWeakly(r, u) /\ Round(u) < r - 1}
      block  == ForgedBlock(GarbledId(p, r))
      One(S) == IF S = {} THEN {} ELSE {Max(S)}
  IN  IF ~HasRequiredParents(p, before) THEN {}
      ELSE {Made(p, r, block, short, weak) : short \in NearMisses(p, before), weak \in {{}, linked}}
             \cup {Made(p, r, block, before, {u}) : u \in One(before) \cup One(barred)}
             \cup {Made(p, r, block, before \cup One(older), {}),
                   Made(p, r, block, older, {}),
                   Made((p % N) + 1, r, block, before, {})}

RejectMenu(p) == {m \in DOMAIN malformed : malformed[m].vertex.round >= round[p] - 2}

(* In the proportions in which a round needs them, and a little noise.     *)
ActionWeights ==
  [Receive |-> 40 * (N - 1), Advance |-> 40, Propose |-> 40, Forge |-> 20, Garble |-> 2,
   Redeliver |-> 4, Reject |-> 5, Restart |-> 3, Corrupt |-> 1, Attempts |-> 4]

Traits_Advance(p, id) == {<<"process", p>>, <<"advance", id>>}

ParentsIn(S) == UNION {Parents(v) : v \in S}

(* The construction invariants compare all pairs. These equal forms sort.  *)
OnePerPosition(S) == Cardinality({Round(v) * N + Creator(v) : v \in S}) = Cardinality(S)

-----------------------------------------------------------------------------
(* The vertices S are at the edge of what a rule asks for: no creator can  *)
(* be spared, or one more would do, for whom its genesis vertex stands in. *)
(* With stakes, they also hold just that of a quorum, or one less.         *)
IsJustEnough(S, Enough(_)) ==
  /\ AllStakesAreOne \/ StakeOf(Creators(S)) = QuorumSize
  /\ \A c \in Creators(S) : ~Enough({v \in S : Creator(v) # c})

IsOneShort(S, Enough(_)) ==
  /\ AllStakesAreOne \/ StakeOf(Creators(S)) = QuorumSize - 1
  /\ ~Enough(S)
  /\ \E c \in Proc \ Creators(S) : Enough(S \cup {c})

Situation_AdvanceOnBareQuorum_On_Advance(p, id) ==
  LET Enough(S) == HasRequiredParents(p, S) IN IsJustEnough(InRound(dag[p], round[p]), Enough)

Situation_RefusalOneShort_On_RefusedAdvance(p, id) ==
  LET Enough(S) == HasRequiredParents(p, S)
  IN  queue[p] # <<>> /\ IsOneShort(InRound(dag[p], round[p]), Enough)

Situation_RefusalWithoutBlock_On_RefusedAdvance(p, id) ==
  HasRequiredParents(p, InRound(dag[p], round[p]))

Situation_QuorumOfFew_On_Advance(p, id) == IsQuorumOfFew(Creators(vertex'[id].strong))

Situation_ManyAreNoQuorum_On_RefusedAdvance(p, id) ==
  queue[p] # <<>> /\ IsManyButNoQuorum(Creators(InRound(dag[p], round[p])))

Situation_ManyParentsAreNoQuorum_On_Reject(p, id) ==
  IsManyButNoQuorum(Creators(malformed[id].vertex.strong))

Situation_WeakEdge_On_Advance(p, id) == vertex'[id].weak # {}

(* A straggler needs no edge, because a newer straggler reaches it.        *)
Situation_StragglerBehindStraggler_On_Advance(p, id) ==
  LET v == vertex'[id]
  IN  v.weak # {} /\ History(v.weak) \ History(v.strong) # v.weak

Situation_TooFewParents_On_Reject(p, id) ==
  ~HasRequiredParents(malformed[id].sender, malformed[id].vertex.strong)

Situation_StrongParentOfWrongRound_On_Reject(p, id) ==
  LET v == malformed[id].vertex
      right == InRound(v.strong, v.round - 1)
  IN  HasRequiredParents(v.creator, v.strong) /\ right # v.strong

Situation_WeakParentTooRecent_On_Reject(p, id) ==
  LET v == malformed[id].vertex IN \E u \in v.weak : ~MayLinkWeakly(v.round, u)
=============================================================================
