-------------------------- MODULE HashgraphTraces ---------------------------
EXTENDS Hashgraph, EventMenus, VvSituations

Protocol == "hashgraph"

TraceInit == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in SampleBits

FullInit == Init

TraceNext ==
  \/ \E p \in Correct :
       \/ \E block \in BlockMenu(p) : Propose(p, block)
       \/ \E id \in {NextId(p)}, other \in OtherMenu(p), time \in TimeMenu(LastOf(p)) :
            Create(p, id, other, time)
       \/ \E id \in Vertices \ Received(p) : Receive(p, id)
       \/ \E id \in Received(p) : Redeliver(p, id)
       \/ \E id \in RejectMenu : Reject(p, id)
       \/ Restart(p) \/ Corrupt(p) \/ Settle(p)
  \/ \E p \in faulty :
       \/ \E id \in {NextId(p)}, v \in ForgeMenu(p) : Forge(p, id, v)
       \/ \E id \in {GarbledId(p)}, v \in GarbleMenu(p) : Garble(p, id, v)

(* An other-parent that is only buffered, or is p's own.                   *)
Attempts ==
  \E p \in {p \in Correct : LastOf(p) # None} : \E other \in buffer[p] \cup {LastOf(p)} :
    Create(p, NextId(p), other, Time(LastOf(p)) + 1)

FullNext == Next

InternalOf(p) == Settle(p)

InternalActions == {"Add", "DecideFame", "DecideFrame", "Deliver"}

HiddenVariables == {"past", "facts", "ballot"}

-----------------------------------------------------------------------------
NewBatch(p) == delivered'[p][Len(delivered'[p])]

(* A first event reaches p only after p has delivered events.              *)
Situation_VeryLateFirstEvent_On_Add(p, id) == Parents(id) = {} /\ Brought(delivered[p]) # {}

(* For some event, just half of the stake had it before the median.        *)
Situation_MedianOfEvenCount_On_Deliver(p) ==
  LET anchors == NewBatch(p).anchors
  IN  /\ StakePerVertex(anchors) % 2 = 0
      /\ \E x \in Values(NewBatch(p).vertices) :
           LET median == MedianTime(anchors, x)
           IN  2 * StakePerVertex({w \in anchors : FirstHad(w, x) < median})
                 = StakePerVertex(anchors)

Situation_StakeMovesMedian_On_Deliver(p) ==
  LET anchors == NewBatch(p).anchors
  IN  /\ ~AllStakesAreOne
      /\ \E x \in Values(NewBatch(p).vertices) :
           LET times == SortedBy({<<FirstHad(w, x), w, FirstHad(w, x)>> : w \in anchors})
           IN  MedianTime(anchors, x) # times[Cardinality(anchors) \div 2 + 1]

Situation_ForkDelivered_On_Deliver(p) ==
  \E c \in faulty : ~OnOneLine(By(Brought(delivered'[p]), c))

Situation_ForkedWitnessFamous_On_DecideFrame(p, frame) ==
  \E w \in famous'[p][frame] : By(InFrame(Known(p), frame), Creator(w)) # {w}

(* A creator has two famous witnesses, so neither is an anchor.            *)
Situation_TwoFamousForks_On_DecideFrame(p, frame) == Unique(famous'[p][frame]) # famous'[p][frame]
=============================================================================
