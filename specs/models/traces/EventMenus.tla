----------------------------- MODULE EventMenus -----------------------------
(* Menus, weights and situations for the unstructured construction.        *)
EXTENDS UnreliableUnstructured, Coin, TraceModel

(* The last digits turn with each event, so that the order of ids is not   *)
(* the order of creators.                                                  *)
IdOf(p, k) == k * 1000 + ((p + k) % N) + 1

(* The ids tell how many events a process has made, which spares the menus *)
(* a walk through the table at every step.                                 *)
RECURSIVE Bisect(_, _, _)
Bisect(p, low, high) ==
  IF low = high THEN low
  ELSE LET middle == (low + high + 1) \div 2
       IN  IF IdOf(p, middle) \in Vertices THEN Bisect(p, middle, high)
                                           ELSE Bisect(p, low, middle - 1)

Made(p) == Bisect(p, 0, Cardinality(Vertices))

LastOf(p) == LET k == Made(p) IN IF k = 0 THEN None ELSE IdOf(p, k)

NextId(p) == IdOf(p, Made(p) + 1)

GarbledId(p) == NextId(p) + 500

(* The events of S that are the self-parent of no other in S.              *)
Tips(S) == S \ {vertex[x].selfParent : x \in S}

(* An event always brings news, so gossip cannot outrun delivery.          *)
OtherMenu(p) ==
  LET self == LastOf(p)
  IN  IF self = None THEN {None}
      ELSE {x \in Tips(dag[p] \ past[self]) : MayBeOtherParent(p, x)}

(* Clocks drift apart, and often show the same time.                       *)
TimeMenu(self) == IF self = None THEN {1, 3} ELSE {Time(self) + 1, Time(self) + 3}

Event(p, id, time, self, other) ==
  [creator |-> p, time |-> time, block |-> ForgedBlock(id),
   selfParent |-> self, otherParent |-> other]

Newest == {LastOf(q) : q \in Correct} \ {None}

TopFrame == Max({1} \cup {Frame(x) : x \in Newest})

(* Once its fork is known, a process has no say any more, and the others   *)
(* seldom disagree. So the coin puts forks off by a few frames.            *)
MayFork == TopFrame > Cardinality({k \in 1..5 : Toss(k)})

(* p keeps the pace of the others. It extends one of its branches or, with *)
(* fewer than three, starts one beside a tip, a witness or its first event.*)
ForgeMenu(p) ==
  LET own   == By(Vertices, p)
      tips  == Tips(own)
      twins == tips \cup {x \in own : IsWitness(x) /\ (Frame(x) >= TopFrame - 1 \/ Parents(x) = {})}
      forks == IF Cardinality(tips) < 3 /\ MayFork THEN {vertex[x].selfParent : x \in twins} ELSE {}
      id    == NextId(p)
      On(self) ==
        IF self = None THEN {Event(p, id, 2, None, None)}
        ELSE {Event(p, id, Time(self) + 2, self, other) : other \in Newest \ past[self]}
  IN  IF Made(p) = 0 THEN On(None)
      ELSE IF (N - 1) * Made(p) > Cardinality(Vertices) THEN {}
      ELSE UNION {On(self) : self \in tips \cup forks}

(* Each breaks one rule and keeps the others.                              *)
GarbleMenu(p) ==
  LET own == Tips(By(Vertices, p))
  IN  IF own = {} \/ Cardinality(Newest) < 2 THEN {}
      ELSE LET self  == Max(own)
               other == Max(Newest)
               third == Max(Newest \ {other})
               later == Time(self) + 1
               id    == GarbledId(p)
           IN  {Event(p, id, later, self, None),
                Event(p, id, later, None, other),
                Event(p, id, later, self, self),
                Event(p, id, Time(self), self, other),
                Event(p, id, Time(third) + 1, third, other)}
                 \cup {Event(p, id, later, self, x) : x \in {x \in Newest : ~MayBeOtherParent(p, x)}}

RejectMenu == DOMAIN malformed

(* In the proportions in which gossip needs them, and a little noise.      *)
ActionWeights ==
  [Receive |-> 60 * (N - 1), Create |-> 40, Propose |-> 15, Forge |-> 12, Garble |-> 1,
   Redeliver |-> 4, Reject |-> 4, Restart |-> 3, Corrupt |-> 1, Attempts |-> 2]

Traits_Receive(p, id) ==
  MessageTraits(p, id)
    \cup (IF IsWitness(id) THEN {<<"witness", id>>, <<"witness-to-one", id, p>>} ELSE {})
    \cup (IF Parents(id) = {} THEN {<<"first-event", id>>} ELSE {})

Traits_Create(p, id, other, time) == {<<"process", p>>}

Traits_Forge(p, id, v) ==
  (IF \E x \in By(Vertices, p) : vertex[x].selfParent = v.selfParent THEN {<<"fork", p>>} ELSE {})
    \cup (IF v.otherParent = None THEN {} ELSE {<<"sender", Creator(v.otherParent)>>})

(* Equal to StronglySeenConsistency, without comparing all pairs.          *)
SeesOnePerFrame(held) ==
  LET seen == UNION {facts[w].refs : w \in held}
  IN  Cardinality({Frame(x) * N + Creator(x) : x \in seen}) = Cardinality(seen)

SortingStronglySeenConsistency == SeesOnePerFrame(Held)

-----------------------------------------------------------------------------
(* p has a fork, while another process has built on one branch without     *)
(* having the other.                                                       *)
Situation_ForkSeenBySomeOnly_On_Add(p, id) ==
  /\ Creator(id) \in faulty
  /\ \E x \in By(dag[p], Creator(id)) \ facts[id].line, q \in Correct :
       Latest(q) # None /\ x \in past[Latest(q)] /\ id \notin dag[q]

Situation_ForkedWitnesses_On_Add(p, id) ==
  IsWitness(id) /\ Creator(id) \in faulty /\ By(WitnessesOf(dag[p], Frame(id)), Creator(id)) # {}

(* A witness has one of the frame before as an ancestor, but cannot see it.*)
Situation_ForkHidesWitness_On_Add(p, id) ==
  /\ IsWitness(id) /\ facts[id].forkers # {}
  /\ \E w \in WitnessesOf(past[id], Frame(id) - 1) : ~Sees(id, w)

Situation_WitnessSkipsFrame_On_Add(p, id) ==
  Parents(id) # {} /\ Frame(id) > Frame(vertex[id].selfParent) + 1

(* An event rises above both parents, whose frames differ.                 *)
Situation_NewFrameOverUnequalParents_On_Add(p, id) ==
  IsWitness(id) /\ Cardinality({Frame(x) : x \in Parents(id) \cup {id}}) = 3

Situation_QuorumOfFew_On_Add(p, id) == IsQuorumOfFew(Creators(facts[id].refs))

(* An event strongly sees most witnesses of its frame, and stays in it.    *)
Situation_ManyAreNoQuorum_On_Add(p, id) ==
  /\ ~AllStakesAreOne /\ Parents(id) # {}
  /\ IsManyButNoQuorum(
       Creators(StronglySeen(vertex[id], past[id] \ {id}, facts[id].forkers, Frame(id))))

Situation_RefusalOfBufferedParent_On_RefusedCreate(p, id, other, time) == other \in buffer[p]

Situation_OneParentOnly_On_Reject(p, id) ==
  None \in {malformed[id].vertex.selfParent, malformed[id].vertex.otherParent}

Situation_SelfParentOfAnother_On_Reject(p, id) ==
  LET e == malformed[id].vertex IN e.selfParent # None /\ Creator(e.selfParent) # e.creator

Situation_OtherParentOfItsOwn_On_Reject(p, id) ==
  LET e == malformed[id].vertex
  IN  e.otherParent # None /\ ~MayBeOtherParent(e.creator, e.otherParent)

Situation_TimeStandsStill_On_Reject(p, id) ==
  LET e == malformed[id].vertex IN e.selfParent # None /\ Time(e.selfParent) = e.time
=============================================================================
