---------------------------- MODULE VvSituations ----------------------------
(* What a suite must reach in any protocol under virtual voting.           *)
EXTENDS VvOrdering, TraceModel

(* Equal to ReferencesAgree, without comparing all pairs.                  *)
SortingReferencesAgree ==
  LET referenced == UNION {ballot[w].refs : w \in DOMAIN ballot}
  IN  Cardinality({FrameOf(r) * N + ballot[r].creator : r \in referenced}) = Cardinality(referenced)

Count(w, c, vote) == StakeOf(Voting(ballot[w].refs, c, vote))

Distance(w, c) == FrameOf(w) - FrameOf(c)

LowestDecider(p, c, verdict) ==
  LET S == {w \in Known(p) : Decides(w, c, verdict)}
  IN  CHOOSE w \in S : \A x \in S : FrameOf(w) <= FrameOf(x)

(* The lowest of p's witnesses that decides c as p is about to.            *)
Decider(p, c) == IF fame'[p][c] THEN LowestDecider(p, c, TRUE) ELSE LowestDecider(p, c, FALSE)

Note_reason_On_DecideFame(p, id) ==
  LET w == Decider(p, id)
  IN  <<Vertex(id), IF fame'[p][id] THEN " is famous: " ELSE " is not famous: ",
        Vertex(w), " counts ", Count(w, id, TRUE), " yes and ", Count(w, id, FALSE),
        IF AllStakesAreOne THEN " no" ELSE " no, by stake">>

Note_reason_On_DecideFrame(p, frame) ==
  <<"frame ", frame, " is decided: ", Cardinality(famous'[p][frame]), " of its ",
    Cardinality(InFrame(Known(p), frame)), " known witnesses are famous">>

-----------------------------------------------------------------------------
(* The votes that p's decision on c had to wait through.                   *)
EarlierVoters(p, c) ==
  UNION {InFrame(Known(p), f) : f \in (FrameOf(c) + 2)..(FrameOf(Decider(p, c)) - 1)}

Flips(w, c) ==
  IsCoinRound(Distance(w, c)) /\ Count(w, c, TRUE) < QuorumSize /\ Count(w, c, FALSE) < QuorumSize

Majority(w, c) == Count(w, c, TRUE) >= Count(w, c, FALSE)

(* The witnesses at some distance from a candidate are evenly divided.     *)
IsSplit(w, distance) ==
  LET voters == InFrame(DOMAIN ballot, FrameOf(w))
  IN  /\ StakePerVertex(voters) >= 2 * F + 2
      /\ \E c \in InFrame(DOMAIN ballot, FrameOf(w) - distance) :
           LET yes == StakePerVertex({v \in voters : c \in ballot[v].yes})
           IN  yes > F /\ StakePerVertex(voters) - yes > F

IsOwnWitness(p, id) == Creator(id) = p /\ id \in DOMAIN ballot

Situation_SplitFirstVotes_On_Add(p, id) == IsOwnWitness(p, id) /\ IsSplit(id, 1)

Situation_SplitSecondVotes_On_Add(p, id) == IsOwnWitness(p, id) /\ IsSplit(id, 2)

Situation_NotFamous_On_DecideFame(p, id) == ~fame'[p][id] /\ FrameOf(id) \notin DOMAIN famous[p]

Situation_LateWitness_On_DecideFame(p, id) == FrameOf(id) \in DOMAIN famous[p]

Situation_FameAtThreshold_On_DecideFame(p, id) ==
  LET w == Decider(p, id)
      agreed == Voting(ballot[w].refs, id, fame'[p][id])
  IN  /\ AllStakesAreOne \/ StakeOf(agreed) = QuorumSize
      /\ \A q \in agreed : ~EnoughToDecide(agreed \ {q})
      /\ Count(w, id, ~fame'[p][id]) > 0

Situation_FameByFew_On_DecideFame(p, id) ==
  IsQuorumOfFew(Voting(ballot[Decider(p, id)].refs, id, fame'[p][id]))

Situation_StakeOutvotesHeads_On_DecideFame(p, id) ==
  /\ ~AllStakesAreOne
  /\ \E w \in EarlierVoters(p, id) :
       LET Heads(vote) == Cardinality(Voting(ballot[w].refs, id, vote))
       IN  ~Flips(w, id) /\ Majority(w, id) # (Heads(TRUE) >= Heads(FALSE))

Situation_TiedVote_On_DecideFame(p, id) ==
  \E w \in EarlierVoters(p, id) :
      ~IsCoinRound(Distance(w, id)) /\ Count(w, id, TRUE) = Count(w, id, FALSE)

(* Every later vote rests on a tie: the witnesses that went by a clear     *)
(* majority voted no, and yet the candidate is famous.                     *)
Situation_TieMakesFamous_On_DecideFame(p, id) ==
  /\ fame'[p][id]
  /\ LET second == {w \in EarlierVoters(p, id) : Distance(w, id) = 2}
     IN  /\ \E w \in second : Count(w, id, TRUE) = Count(w, id, FALSE)
         /\ StakePerVertex({w \in second : Count(w, id, TRUE) > Count(w, id, FALSE)}) <= F

(* A quorum agrees in a coin round, which decides nothing.                 *)
Situation_CoinRound_On_DecideFame(p, id) ==
  \E w \in EarlierVoters(p, id) : IsCoinRound(Distance(w, id)) /\ ~Flips(w, id)

Situation_CoinOverrulesMajority_On_DecideFame(p, id) ==
  \E w \in EarlierVoters(p, id) :
    /\ Flips(w, id)
    /\ (id \in ballot[w].yes) # Majority(w, id)
    /\ (id \in ballot[w].yes) = fame'[p][id]

Situation_FameAfterFiveFrames_On_DecideFame(p, id) == Distance(Decider(p, id), id) >= 5

Situation_FramesOutOfOrder_On_DecideFrame(p, frame) ==
  \E c \in Known(p) : FrameOf(c) < frame /\ c \notin DOMAIN fame[p]
=============================================================================
