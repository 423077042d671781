---------------------------- MODULE AgeingMenus -----------------------------
(* Menus and weights for gossip in which events grow old. None of them     *)
(* looks below a floor, so a step costs the same however long the run.     *)
EXTENDS AgeingGossip, Coin, TraceModel

(* The first tosses as a number, by which traces differ in ids and clocks. *)
Salt == LET bits[k \in 0..14] == IF k = 0 THEN 0 ELSE 2 * bits[k - 1] + (IF Toss(k) THEN 1 ELSE 0)
        IN  bits[14]

(* Equal to StakeOf. It needs S at once, so TLC works S out only once.     *)
EagerStakeOf(S) == IF S = {} THEN 0 ELSE RunningStake(S)[N]

Count == Cardinality(Vertices) + Cardinality(DOMAIN malformed)

(* 31 bits with no pattern.                                                *)
Hashed(k) ==
  LET Part(i, size) == Scramble(Scramble(Salt, i), 3 * k + i) % size
  IN  (Part(0, 2048) * 1024 + Part(1, 1024)) * 1024 + Part(2, 1024)

Flipped(n, bit) == IF (n \div 2^bit) % 2 = 0 THEN n + 2^bit ELSE n - 2^bit

(* One id in four is a single bit away from the one before.                *)
NextId ==
  LET id == IF Count % 4 = 3 THEN Flipped(Hashed(Count - 1), Hashed(Count) % 31) ELSE Hashed(Count)
  IN  IF IsFresh(id) THEN id ELSE CHOOSE small \in 1..(Count + 1) : IsFresh(small)

AwkwardBlocks ==
  LET Four(s) == s \o s \o s \o s
  IN  <<"", "tx ", "a \"b\" \\ <i>&'", "one\ntwo\r\n\t", "señal über ÿ", "null", Four(Four(Four("long block ")))>>

AwkwardBlockMenu(p) ==
  IF Len(queue[p]) < 2 THEN {"tx", AwkwardBlocks[((Count + p) % Len(AwkwardBlocks)) + 1]} ELSE {}

BornFrom(least) == UNION {born[b] : b \in {b \in DOMAIN born : b >= least}}

LowestFloor == -Max({-floor[p] : p \in Correct})

Newest == {latest[q] : q \in Correct} \ {None}

(* The events of S that are the self-parent of no other in S.              *)
Tips(S) == S \ {vertex[x].selfParent : x \in S}

(* In two traces of three, one process is cut off for a long stretch: it   *)
(* hears nobody, or nobody hears it. Meanwhile its events grow old.        *)
Straggler ==
  IF Cardinality(Correct) >= 3 /\ Count - (Salt % 23) \in N..(3 * N * N) THEN ((Salt \div 3) % N) + 1 ELSE None

ReceiveMenu(p) ==
  LET lacked == BornFrom(floor[p]) \ Received(p)
  IN  IF Straggler = None \/ Salt % 3 = 0 THEN lacked
      ELSE IF Salt % 3 = 1 THEN (IF p = Straggler THEN {} ELSE lacked)
      ELSE {x \in lacked : Creator(x) # Straggler}

(* The events just below p's floor, whether or not it ever had them.       *)
AncientMenu(p) == BornIn(floor[p] - 1)

(* Mostly the newest of what is news, so gossip cannot outrun delivery.    *)
(* Now and then any event at all.                                          *)
OtherMenu(p) ==
  IF latest[p] = None THEN {None}
  ELSE {x \in IF Count % 16 = 15 THEN dag[p] ELSE Tips(dag[p] \ past[latest[p]]) : Creator(x) # p}

(* Clocks start at 0, or just short of 2^16, 2^24 or 2^31. In some traces  *)
(* one runs far ahead. The others drift apart and often show equal times.  *)
StartTime(p) ==
  <<0, 65500, 16777190, 2147000000>>[(Salt % 4) + 1] + (IF (Salt \div 4) % (2 * N) = p THEN 100000 ELSE 0)

TimeMenu(p, self) ==
  IF self = None THEN {StartTime(p), StartTime(p) + 2}
  ELSE {Time(self) + 1, Time(self) + <<2, 2, 3, 3, 40>>[(Salt % 5) + 1]}

(* p keeps the pace of the others. It extends one of its branches or, with *)
(* fewer than three, starts one beside a tip or beside one of `twins'. It  *)
(* claims the least birth round that it may, or one of `births'.           *)
ForgeMenu(p, twins, births) ==
  LET recent == BornFrom(LowestFloor)
      own    == {x \in recent : Creator(x) = p}
      tips   == Tips(own)
      forks  == IF Cardinality(tips) < 3 THEN {vertex[x].selfParent : x \in tips \cup (twins \cap own)}
                ELSE {}
      Made(time, self, other) ==
        LET least == Max({1, Birth(self), Birth(other)})
        IN  {Event(p, time, ForgedBlock(NextId), self, other, b) :
               b \in {least} \cup {b \in births : b > least}}
      On(self) ==
        IF self = None THEN Made(StartTime(p) + 1, None, None)
        ELSE UNION {Made(Time(self) + 2, self, other) : other \in Newest \ past[self]}
  IN  IF own = {} THEN On(latest[p])
      ELSE IF (N - 1) * Cardinality(own) > Cardinality(recent) + N THEN {}
      ELSE UNION {On(self) : self \in tips \cup forks}

(* Each breaks one rule, and one for which Hedera too rejects an event.    *)
GarbleMenu(p) ==
  LET own == {x \in BornFrom(LowestFloor) : Creator(x) = p}
      Made(self, other, birth) == Event(p, Time(self) + 1, ForgedBlock(NextId), self, other, birth)
      Younger(self, other) == Made(self, other, Max({Birth(self), Birth(other)}) - 1)
  IN  {Event(p, StartTime(p), ForgedBlock(NextId), None, None, 0)}
        \cup {Made(self, self, Birth(self)) : self \in Tips(own)}
        \cup UNION {{Younger(self, other) : other \in {x \in Newest : Birth(x) # Birth(self)}} :
                    self \in Tips(own)}

(* In the proportions in which gossip needs them, and a little noise.      *)
ActionWeights ==
  [Receive |-> 60 * (N - 1), Create |-> 40, Propose |-> 8, Forge |-> 16, Garble |-> 1,
   Redeliver |-> 3, Reject |-> 2, Restart |-> 3, Corrupt |-> 4, Attempts |-> 1]

Traits_Create(p, id, other, time) == {<<"process", p>>}

Traits_Forge(p, id, v) ==
  IF v.otherParent = None THEN {<<"first-event", p>>} ELSE {<<"sender", Creator(v.otherParent)>>}

-----------------------------------------------------------------------------
Situation_AncientEventComes_On_Redeliver(p, id) == IsAncient(p, id) /\ id \notin Brought(delivered[p])

Situation_EventAtTheFloor_On_Receive(p, id) == floor[p] > 1 /\ Birth(id) = floor[p]

Situation_AncientParent_On_Add(p, id) == floor[p] > 1 /\ ~(Parents(id) \subseteq dag[p])

Situation_BothParentsAncient_On_Add(p, id) ==
  floor[p] > 1 /\ Parents(id) # {} /\ Parents(id) \cap dag[p] = {}

Situation_BufferedEventExpires_On_Expire(p) == buffer'[p] # buffer[p]

(* The floor rises past a parent that never came.                          *)
Situation_FloorFreesOrphan_On_Expire(p) ==
  \E x \in buffer'[p] :
    ~(Parents(x) \subseteq Received(p)) /\ \A y \in Parents(x) \ dag'[p] : Birth(y) < floor'[p]

Situation_OwnEventIsAncient_On_Create(p, id, other, time) == latest[p] # None /\ IsAncient(p, latest[p])

Situation_RestartAboveFloor_On_Restart(p) == floor[p] > 1

Situation_RefusalOfBufferedParent_On_RefusedCreate(p, id, other, time) == other \in buffer[p]

Situation_OtherParentOfItsOwn_On_Reject(p, id) ==
  LET e == malformed[id].vertex IN e.otherParent # None /\ Creator(e.otherParent) = e.creator

Situation_BornBeforeSelfParent_On_Reject(p, id) ==
  LET e == malformed[id].vertex IN e.birthRound < e.selfBirthRound /\ e.birthRound >= floor[p]

Situation_BornBeforeOtherParent_On_Reject(p, id) ==
  LET e == malformed[id].vertex IN e.birthRound < e.otherBirthRound /\ e.birthRound >= floor[p]
=============================================================================
