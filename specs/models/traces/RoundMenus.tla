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
Versions(S) == {S, {v \in S : v + 1 \notin S \/ v \in Genesis}, {v \in S : v % 10 = 1 \/ v + 1 \notin S}}

Thinned(S, counts) == UNION {{Without(S, start, count) : start \in Proc} : count \in counts}

Made(p, r, strong, weak) ==
  [creator |-> p, round |-> r, block |-> "tx-forged", strong |-> strong, weak |-> weak]

ForgeMenu(p, r) ==
  LET before == InRound(Vertices, r - 1)
      older  == InRound(Vertices, r - 2)
  IN  IF ~HasQuorum(before) THEN {}
      ELSE UNION {{Made(p, r, strong, weak) : weak \in {{}, older}} :
                    strong \in {S \in UNION {Thinned(S, 0..F) : S \in IF r = 1 THEN {before}
                                                                      ELSE Versions(before)} :
                                  HasQuorum(S)}}

(* Each breaks one rule and keeps the others.                              *)
GarbleMenu(p, r) ==
  LET before == InRound(Vertices, r - 1)
      older  == InRound(Vertices, r - 2)
      short  == {S \in Thinned(before, 1..(F + 1)) : Cardinality(Creators(S)) = QuorumSize - 1}
      One(S) == IF S = {} THEN {} ELSE {Max(S)}
  IN  IF ~HasQuorum(before) THEN {}
      ELSE {Made(p, r, S, {}) : S \in {S \in short : p \in Creators(S)}}
             \cup {Made(p, r, S, older) : S \in {CHOOSE S \in short : TRUE}}
             \cup {Made(p, r, before \cup One(older), {}),
                   Made(p, r, older, {}),
                   Made(p, r, before, One(before)),
                   Made((p % N) + 1, r, before, {})}

RejectMenu(p) == {m \in DOMAIN malformed : malformed[m].vertex.round >= round[p] - 2}

(* In the proportions in which a round needs them, and a little noise.     *)
ActionWeights ==
  [Receive |-> 40 * (N - 1), Advance |-> 40, Propose |-> 40, Forge |-> 20, Garble |-> 2,
   Redeliver |-> 4, Reject |-> 5, Restart |-> 3, Corrupt |-> 1, Attempts |-> 4]

Traits_Advance(p, id) == {<<"process", p>>, <<"advance", id>>}

(* The construction invariants compare all pairs. These equal forms sort.  *)
OnePerPosition(S) == Cardinality({Round(v) * N + Creator(v) : v \in S}) = Cardinality(S)

-----------------------------------------------------------------------------
Situation_AdvanceOnBareQuorum_On_Advance(p, id) == Cardinality(Creators(vertex'[id].strong)) = QuorumSize

Situation_WeakEdge_On_Advance(p, id) == vertex'[id].weak # {}

(* A straggler needs no edge, because a newer straggler reaches it.        *)
Situation_StragglerBehindStraggler_On_Advance(p, id) ==
  LET v == vertex'[id]
  IN  v.weak # {} /\ History(v.weak) \ History(v.strong) # v.weak

Situation_TooFewParents_On_Reject(p, id) == ~HasQuorum(malformed[id].vertex.strong)

Situation_StrongParentOfWrongRound_On_Reject(p, id) ==
  LET v == malformed[id].vertex
      right == InRound(v.strong, v.round - 1)
  IN  HasQuorum(right) /\ right # v.strong

Situation_WeakParentTooRecent_On_Reject(p, id) ==
  InRound(malformed[id].vertex.weak, malformed[id].vertex.round - 1) # {}
=============================================================================
