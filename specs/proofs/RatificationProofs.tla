------------------------- MODULE RatificationProofs -------------------------
(* RatificationConsistency of the unreliable structured construction.      *)
(*                                                                         *)
(* Two vertices at one position equivocate, because paths go down in       *)
(* rounds. Were both ratified, their quorums of approvers would share a    *)
(* correct creator. Its vertices form a chain, so the later of its two     *)
(* approvers observes both rivals, and approves neither.                   *)
EXTENDS UnreliableStructured, RoundProofs

CorrectChains ==
  \A u, v \in Vertices :
    Creator(v) \in Correct /\ Creator(u) = Creator(v) /\ Round(u) <= Round(v) => u \in past[v]

StructuredInv == RoundsOK /\ CorrectChains

(* The table gains v. If its creator is correct, it is of that creator's   *)
(* next round, and has the creator's newest vertex as a parent.            *)
GainsVertex(id, v) ==
  /\ Grows(id, v)
  /\ v.creator \in Correct =>
       v.round = round[v.creator] + 1 /\ \E own \in v.strong : Creator(own) = v.creator

-----------------------------------------------------------------------------
LEMMA MakingGainsVertex ==
  ASSUME RoundsOK, NEW p \in Proc, NEW id, MakeVertex(p, id)
  PROVE  \E v : GainsVertex(id, v)
<1>1. PICK v : Grows(id, v) /\ v.creator = p /\ v.round = round[p] + 1
  BY EnterRoundGrows DEF MakeVertex
<1>2. PICK made : made = NextVertex(p) /\ Record(id, made, made.strong \cup made.weak)
  BY Zenon DEF MakeVertex, EnterRound
<1>3. v = made BY <1>1, <1>2, RecordFacts DEF Grows, RoundsOK, TableOK
<1>4. v.strong = InRound(dag[p], round[p]) BY <1>2, <1>3 DEF NextVertex
<1>5. \E own \in v.strong : Creator(own) = p BY <1>4 DEF MakeVertex, BuildsOnOwn, At, InRound
<1> QED BY <1>1, <1>5 DEF GainsVertex

LEMMA StructuredStepKinds ==
  ASSUME RoundsOK, [DagNext]_dagVars
  PROVE  /\ RoundsStep /\ Correct' \subseteq Correct
         /\ UNCHANGED <<vertex, past>> \/ \E id, v : GainsVertex(id, v)
<1>1. RoundsStep
  BY DEF DagNext, dagVars, RoundsStep, QueueBlock, Enqueue, MakeVertex, ReceiveVertex, AddVertex,
         CorruptProcess, ForgeVertex, GarbleVertex
<1>2. Correct' \subseteq Correct
  BY <1>1 DEF RoundsStep, EnterRound, Fabricate, Accept, Admit, Defect, TurnByzantine, Correct
<1>3. ASSUME NEW p \in Proc, NEW id \in Id, NEW v \in VertexRecord, ForgeVertex(p, id, v)
      PROVE  GainsVertex(id, v)
  <2>1. Grows(id, v) BY <1>3, FabricateGrows DEF ForgeVertex
  <2> QED BY <1>3, <2>1 DEF GainsVertex, ForgeVertex, Fabricate, Correct
<1> QED BY <1>1, <1>2, <1>3, MakingGainsVertex
        DEF DagNext, dagVars, QueueBlock, Enqueue, ReceiveVertex, Accept, AddVertex, Admit,
            CorruptProcess, Defect, GarbleVertex

LEMMA GainingKeepsChains ==
  ASSUME StructuredInv, NEW id, NEW v, GainsVertex(id, v), Correct' \subseteq Correct
  PROVE  CorrectChains'
<1>1. /\ \A u \in Vertices : Round(u)' = Round(u) /\ Creator(u)' = Creator(u) /\ past'[u] = past[u]
      /\ Round(id)' = v.round /\ Creator(id)' = v.creator
      /\ past'[id] = {id} \cup History(v.strong \cup v.weak)
      /\ Vertices' = Vertices \cup {id}
  BY GrowsFacts DEF StructuredInv, RoundsOK, GainsVertex, Round, Creator
<1>2. ASSUME NEW u \in Vertices, Creator(u) = v.creator, v.creator \in Correct
      PROVE  u \in past'[id] /\ ~(v.round <= Round(u))
  <2>1. round[v.creator] \in Nat /\ Round(u) \in Nat /\ Round(u) <= round[v.creator]
    BY <1>2, VertexTypes DEF StructuredInv, RoundsOK, LocalOK, CorrectOK
  <2>2. v.round = round[v.creator] + 1 BY <1>2 DEF GainsVertex
  <2>3. PICK own \in v.strong : own \in Vertices /\ Creator(own) = v.creator /\ Round(own) = v.round - 1
    BY <1>2 DEF GainsVertex, Grows, ParentsExist, WellFormed
  <2>4. u \in past[own] BY <1>2, <2>1, <2>2, <2>3 DEF StructuredInv, CorrectChains
  <2> QED BY <1>1, <2>1, <2>2, <2>4 DEF History
<1> QED BY <1>1, <1>2 DEF StructuredInv, CorrectChains

LEMMA StructuredInitially == DagInit => StructuredInv
<1>1. DagInit => CorrectChains
  BY DEF DagInit, RoundsInit, LocalDagsInit, CorrectChains, Vertices, Creator
<1> QED BY <1>1, RoundsInitially DEF DagInit, StructuredInv

LEMMA StructuredStep == StructuredInv /\ [DagNext]_dagVars => StructuredInv'
<1>1. CorrectChains /\ UNCHANGED <<vertex, past>> /\ Correct' \subseteq Correct => CorrectChains'
  BY DEF CorrectChains, Vertices, Round, Creator
<1> QED BY <1>1, StructuredStepKinds, RoundsPreserved, GainingKeepsChains DEF StructuredInv

-----------------------------------------------------------------------------
(* This covers the whole table, not only what correct processes hold.      *)
THEOREM RatifiedIsUnique ==
  ASSUME StructuredInv, NEW u \in Vertices, NEW v \in Vertices, SamePosition(u, v),
         RatifiedIn(Vertices, u), RatifiedIn(Vertices, v)
  PROVE  u = v
<1> SUFFICES ASSUME u # v PROVE FALSE OBVIOUS
<1>1. Equivocate(u, v) /\ Equivocate(v, u)
  BY DEF StructuredInv, RoundsOK, TableOK, PastOK, SamePosition, Equivocate, Observes
<1>2. PICK S \in SUBSET Approvers(Vertices, u), T \in SUBSET Approvers(Vertices, v) :
        HasQuorum(S) /\ HasQuorum(T)
  BY DEF RatifiedIn, Ratifiers
<1>3. /\ \A a \in S : a \in Vertices /\ u \in past[a] /\ v \notin past[a]
      /\ \A b \in T : b \in Vertices /\ v \in past[b] /\ u \notin past[b]
  BY <1>1 DEF Approvers, Observes
<1>4. PICK a \in S, b \in T : Creator(a) = Creator(b) /\ Creator(a) \in Correct
  <2>1. FaultsOK /\ \A x \in S \cup T : Creator(x) \in Proc
    BY <1>3, VertexTypes DEF StructuredInv, RoundsOK
  <2> QED BY <1>2, <2>1, SharedCorrectCreator, Zenon
<1>5. a \in past[b] \/ b \in past[a]
  <2>1. Round(a) <= Round(b) \/ Round(b) <= Round(a)
    BY <1>3, VertexTypes DEF StructuredInv, RoundsOK
  <2> QED BY <1>3, <1>4, <2>1 DEF StructuredInv, CorrectChains
<1> QED BY <1>3, <1>5 DEF StructuredInv, RoundsOK, TableOK, PastOK

THEOREM RatificationConsistencyHolds == DagSpec => []RatificationConsistency
<1>1. StructuredInv => RatificationConsistency
  <2> HAVE StructuredInv
  <2>1. Held \subseteq Vertices BY DEF StructuredInv, RoundsOK, LocalOK, Held, Correct
  <2>2. \A u : RatifiedIn(Held, u) => RatifiedIn(Vertices, u) BY <2>1 DEF RatifiedIn, Ratifiers
  <2> QED BY <2>1, <2>2, RatifiedIsUnique DEF RatificationConsistency
<1> QED BY <1>1, StructuredInitially, StructuredStep, PTL DEF DagSpec
=============================================================================
