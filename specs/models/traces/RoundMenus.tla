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

ForgeMenu(p, r) ==
  LET before  == InRound(Vertices, r - 1)
      older   == InRound(Vertices, r - 2)
      block   == ForgedBlock(ForgedId(p, r))
      quorums == {S \in UNION {Thinned(S, 0..F) : S \in Versions(before)} : HasQuorum(S)}
  IN  IF ~HasQuorum(before) THEN {}
      ELSE UNION {{Made(p, r, block, strong, weak) : weak \in {{}, older}} : strong \in quorums}

(* Each breaks one rule and keeps the others.                              *)
GarbleMenu(p, r) ==
  LET before == InRound(Vertices, r - 1)
      older  == InRound(Vertices, r - 2)
      block  == ForgedBlock(GarbledId(p, r))
      shorts == {S \in Thinned(before, 1..(F + 1)) : Cardinality(Creators(S)) = QuorumSize - 1}
      short  == CHOOSE S \in shorts : \A T \in shorts : Cardinality(T) <= Cardinality(S)
      One(S) == IF S = {} THEN {} ELSE {Max(S)}
  IN  IF ~HasQuorum(before) THEN {}
      ELSE {Made(p, r, block, short, {}),
            Made(p, r, block, short, older),
            Made(p, r, block, before \cup One(older), {}),
            Made(p, r, block, older, {}),
            Made(p, r, block, before, One(before)),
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
Situation_AdvanceOnBareQuorum_On_Advance(p, id) ==
  Cardinality(Creators(vertex'[id].strong)) = QuorumSize

Situation_RefusalOneShort_On_RefusedAdvance(p, id) ==
  queue[p] # <<>> /\ Cardinality(Creators(InRound(dag[p], round[p]))) = QuorumSize - 1

Situation_RefusalWithoutBlock_On_RefusedAdvance(p, id) == HasQuorum(InRound(dag[p], round[p]))

Situation_WeakEdge_On_Advance(p, id) == vertex'[id].weak # {}

(* A straggler needs no edge, because a newer straggler reaches it.        *)
Situation_StragglerBehindStraggler_On_Advance(p, id) ==
  LET v == vertex'[id]
  IN  v.weak # {} /\ History(v.weak) \ History(v.strong) # v.weak

Situation_TooFewParents_On_Reject(p, id) == ~HasQuorum(malformed[id].vertex.strong)

Situation_StrongParentOfWrongRound_On_Reject(p, id) ==
  LET v == malformed[id].vertex
      right == InRound(v.strong, v.round - 1)
  IN  HasQuorum(v.strong) /\ right # v.strong

Situation_WeakParentTooRecent_On_Reject(p, id) ==
  InRound(malformed[id].vertex.weak, malformed[id].vertex.round - 1) # {}
=============================================================================
