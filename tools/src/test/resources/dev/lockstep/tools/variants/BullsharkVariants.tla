-------------------------- MODULE BullsharkVariants -------------------------
EXTENDS BullsharkTraces

EvenRounds(w) == Default_RoundOfLeader(w) + 1

OwnParentToo(creator, strong) ==
  Default_HasRequiredParents(creator, strong) /\ creator \in Creators(strong)

Never(a, b) == FALSE

(* What is wrong with each malformed vertex that process 1 may send.       *)
FlawsOnTheMenu ==
  {(IF 1 \in Creators(v.strong) THEN {} ELSE {"no own parent"})
     \cup (IF v.weak = {} THEN {} ELSE {"weak link"}) :
   v \in {v \in GarbleMenu(1, 1) \cup GarbleMenu(1, 3) :
            /\ v.creator = 1 /\ HasQuorum(v.strong)
            /\ InRound(v.strong, v.round - 1) = v.strong /\ InRound(v.weak, v.round - 1) = {}}}

(* Each of the rest is unsafe.                                             *)
LeaderByProgress(w) == Default_Leader(w + Len(delivered[1]))

EveryRound(w) == w

AnyParent(creator, strong) == strong # {}

AllOfTheLastRound(S, w) == InRound(S, LastRound(w))

OneShort(w) == Default_StakeToCommit(w) - 1

AllButThePrevious(v) == Default_Related(v) \ {WaveOf(v) - 1}

WithGenesis(batches, anchors) == Default_BatchHolds(batches, anchors) \cup Genesis

AllThatExist(batches, anchors) == Vertices \ Genesis

ByPopularity(anchors, v) == <<Cardinality({u \in Vertices : v \in past[u]}), 0, v>>
=============================================================================
