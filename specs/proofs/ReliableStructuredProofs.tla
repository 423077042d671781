---------------------- MODULE ReliableStructuredProofs ----------------------
(* The reliable structured construction is safe: no position of the table  *)
(* ever holds two vertices. It also keeps `strongPast' true to its name.   *)
EXTENDS ReliableStructured, RoundProofs

OnePerPosition == \A u, v \in Vertices : SamePosition(u, v) => u = v

StrongPastOK ==
  /\ DOMAIN strongPast = Vertices
  /\ \A v \in Vertices :
       /\ strongPast[v] = {v} \cup UNION {strongPast[u] : u \in vertex[v].strong}
       /\ strongPast[v] \subseteq past[v]

DagInv == RoundsOK /\ OnePerPosition /\ StrongPastOK

(* The table gains v, at a position that was free.                         *)
Broadcasts(id, v) == Grows(id, v) /\ RecordStrongPast(id) /\ At(Vertices, v.creator, v.round) = {}

-----------------------------------------------------------------------------
LEMMA StrongPastFacts ==
  ASSUME DagInv, NEW v \in Vertices
  PROVE  /\ \A u \in vertex[v].strong : strongPast[u] \subseteq strongPast[v]
         /\ \A u \in strongPast[v] \ {v} :
              /\ u \in Vertices /\ Round(u) < Round(v)
              /\ \E parent \in Parents(v) : u \in past[parent]
<1>1. /\ strongPast[v] = {v} \cup UNION {strongPast[u] : u \in vertex[v].strong}
      /\ strongPast[v] \subseteq past[v]
  BY DEF DagInv, StrongPastOK
<1>2. PastOK(v) /\ past[v] = {v} \cup History(Parents(v)) BY DEF DagInv, RoundsOK, TableOK, VertexOK
<1> QED BY <1>1, <1>2 DEF PastOK, History

(* Once vertices of a round with a stake above F have a strong path to a   *)
(* vertex, every later one has: its parents include one of them.           *)
THEOREM SupportSpreads ==
  ASSUME DagInv, NEW target, NEW r \in Nat, NEW S \in SUBSET Proc, StakeOf(S) >= F + 1,
         \A c \in S : \E u \in Vertices : Creator(u) = c /\ Round(u) = r /\ target \in strongPast[u]
  PROVE  \A v \in Vertices : Round(v) > r => target \in strongPast[v]
<1> DEFINE Bad == {k \in Nat : k > r /\ \E v \in Vertices : Round(v) = k /\ target \notin strongPast[v]}
<1>1. TableOK /\ OnePerPosition BY DEF DagInv, RoundsOK
<1> SUFFICES ASSUME Bad # {} PROVE FALSE BY <1>1, VertexTypes
<1>2. Bad \in SUBSET Nat OBVIOUS
<1>3. PICK k \in Bad : \A j \in Bad : k <= j BY <1>2, LeastNat, Zenon
<1>4. PICK v \in Vertices : Round(v) = k /\ target \notin strongPast[v] OBVIOUS
<1>5. /\ HasQuorum(vertex[v].strong)
      /\ \A u \in vertex[v].strong : u \in Vertices /\ Round(u) = k - 1 /\ target \notin strongPast[u]
  BY <1>1, <1>4, StrongParents, VertexTypes, StrongPastFacts
<1>6. CASE k - 1 = r
  <2>1. Creators(vertex[v].strong) \in SUBSET Proc BY <1>1, <1>5, VertexTypes DEF Creators
  <2>2. \E c \in Creators(vertex[v].strong) : c \in S BY <1>5, <2>1, QuorumMeets DEF HasQuorum
  <2> QED BY <1>1, <1>5, <1>6, <2>2 DEF Creators, OnePerPosition, SamePosition
<1>7. CASE k - 1 > r
  <2>1. PICK u \in vertex[v].strong : TRUE BY <1>5, HasQuorumNotEmpty
  <2>2. k - 1 \in Bad BY <1>5, <1>7
  <2> HIDE DEF Bad
  <2> QED BY <1>2, <1>3, <2>2
<1> QED BY <1>6, <1>7

-----------------------------------------------------------------------------
LEMMA MakeBroadcasts ==
  ASSUME DagInv, NEW p \in Proc, NEW id, MakeVertex(p, id)
  PROVE  \E v : Broadcasts(id, v)
<1>1. PICK v : Grows(id, v) /\ v.creator = p /\ v.round = round[p] + 1
  BY EnterRoundGrows DEF DagInv, MakeVertex
<1>2. p \in Correct /\ round[p] \in Nat BY DEF MakeVertex, EnterRound, DagInv, RoundsOK, LocalOK
<1>3. At(Vertices, v.creator, v.round) = {} BY <1>1, <1>2 DEF At, DagInv, RoundsOK, CorrectOK
<1> QED BY <1>1, <1>3 DEF Broadcasts, MakeVertex

LEMMA ForgeBroadcasts ==
  ASSUME NEW p, NEW id, NEW v \in VertexRecord, ForgeVertex(p, id, v)
  PROVE  Broadcasts(id, v)
<1>1. Grows(id, v) /\ v.creator = p BY FabricateGrows DEF ForgeVertex, Fabricate
<1> QED BY <1>1 DEF Broadcasts, ForgeVertex, MayBroadcast

LEMMA BroadcastFacts ==
  ASSUME DagInv, NEW id, NEW v, Broadcasts(id, v)
  PROVE  /\ Vertices \subseteq Vertices'
         /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ strongPast'[u] = strongPast[u]
         /\ OnePerPosition'
         /\ StrongPastOK'
<1>1. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ vertex'[id] = v
      /\ past'[id] = {id} \cup History(v.strong \cup v.weak)
      /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
  BY GrowsFacts DEF Broadcasts, DagInv, RoundsOK
<1>2. OnePerPosition'
  BY <1>1 DEF DagInv, OnePerPosition, Broadcasts, At, SamePosition, Round, Creator
<1>3. PICK reach : /\ reach = {id} \cup UNION {strongPast[u] : u \in v.strong}
                   /\ strongPast' = Put(strongPast, id, reach)
  BY <1>1, Zenon DEF Broadcasts, RecordStrongPast
<1>4. /\ DOMAIN strongPast' = Vertices' /\ strongPast'[id] = reach
      /\ \A u \in Vertices : strongPast'[u] = strongPast[u]
  BY <1>1, <1>3, PutFacts DEF DagInv, StrongPastOK
<1>5. ASSUME NEW x \in Vertices \cup {id}
      PROVE  /\ strongPast'[x] = {x} \cup UNION {strongPast'[u] : u \in vertex'[x].strong}
             /\ strongPast'[x] \subseteq past'[x]
  <2>1. vertex'[x].strong \subseteq Vertices
    BY <1>1, VertexTypes DEF DagInv, RoundsOK, Broadcasts, Grows, ParentsExist
  <2>2. {strongPast'[u] : u \in vertex'[x].strong} = {strongPast[u] : u \in vertex'[x].strong}
    BY <1>4, <2>1
  <2>3. CASE x = id
    <3>1. \A u \in v.strong : strongPast[u] \subseteq past[u]
      BY <1>1, <2>1, <2>3 DEF DagInv, StrongPastOK
    <3>2. reach \subseteq past'[id] BY <1>1, <1>3, <3>1 DEF History
    <3> QED BY <1>1, <1>3, <1>4, <2>2, <2>3, <3>2, Zenon
  <2>4. CASE x \in Vertices
    <3>1. /\ strongPast[x] = {x} \cup UNION {strongPast[u] : u \in vertex[x].strong}
          /\ strongPast[x] \subseteq past[x]
      BY <2>4, Zenon DEF DagInv, StrongPastOK
    <3>2. vertex'[x] = vertex[x] /\ past'[x] = past[x] /\ strongPast'[x] = strongPast[x]
      BY <1>1, <1>4, <2>4
    <3> QED BY <2>2, <3>1, <3>2
  <2> QED BY <2>3, <2>4
<1>6. StrongPastOK' BY <1>1, <1>4, <1>5, Zenon DEF StrongPastOK
<1> QED BY <1>1, <1>2, <1>4, <1>6

LEMMA DagStepKinds ==
  ASSUME DagInv, [DagNext]_dagVars
  PROVE  /\ RoundsStep
         /\ UNCHANGED <<vertex, past, strongPast>> \/ \E id, v : Broadcasts(id, v)
<1> USE DEF RoundsStep
<1>1. ASSUME NEW p \in Proc, NEW id \in Id, MakeVertex(p, id)
      PROVE  RoundsStep /\ \E v : Broadcasts(id, v)
  BY <1>1, MakeBroadcasts DEF MakeVertex
<1>2. ASSUME NEW p \in Proc, NEW id \in Id, NEW v \in VertexRecord, ForgeVertex(p, id, v)
      PROVE  RoundsStep /\ Broadcasts(id, v)
  BY <1>2, ForgeBroadcasts DEF ForgeVertex
<1>3. ASSUME NEW p \in Proc, NEW id \in Id, ReceiveVertex(p, id) \/ AddVertex(p, id)
      PROVE  RoundsStep /\ UNCHANGED <<vertex, past, strongPast>>
  <2>1. RoundsStep BY <1>3 DEF ReceiveVertex, AddVertex
  <2> QED BY <1>3, <2>1 DEF ReceiveVertex, AddVertex, Accept, Admit
<1>4. ASSUME NEW p \in Proc, CorruptProcess(p)
      PROVE  RoundsStep /\ UNCHANGED <<vertex, past, strongPast>>
  BY <1>4 DEF CorruptProcess, Defect
<1>5. ASSUME \/ \E p, block : QueueBlock(p, block)
             \/ \E p, id, v : GarbleVertex(p, id, v)
             \/ UNCHANGED dagVars
      PROVE  RoundsStep /\ UNCHANGED <<vertex, past, strongPast>>
  BY <1>5 DEF QueueBlock, Enqueue, GarbleVertex, dagVars
<1> HIDE DEF RoundsStep
<1> QED BY <1>1, <1>2, <1>3, <1>4, <1>5 DEF DagNext

LEMMA DagInitially == DagInit => DagInv
<1> SUFFICES ASSUME DagInit PROVE DagInv OBVIOUS
<1>1. RoundsOK BY RoundsInitially DEF DagInit
<1>2. /\ Vertices = Genesis /\ DOMAIN strongPast = Genesis
      /\ \A v \in Genesis : Creator(v) = v /\ vertex[v].strong = {} /\ past[v] = {v} /\ strongPast[v] = {v}
  BY DEF DagInit, RoundsInit, LocalDagsInit, Vertices, Creator
<1> QED BY <1>1, <1>2 DEF DagInv, OnePerPosition, SamePosition, StrongPastOK

LEMMA DagPreserved == ASSUME DagInv, [DagNext]_dagVars PROVE DagInv'
<1>1. RoundsOK' BY DagStepKinds, RoundsPreserved DEF DagInv
<1>2. CASE UNCHANGED <<vertex, past, strongPast>>
  <2>1. vertex' = vertex /\ past' = past /\ strongPast' = strongPast BY <1>2
  <2>2. OnePerPosition' BY <2>1 DEF DagInv, OnePerPosition, SamePosition, Round, Creator, Vertices
  <2>3. StrongPastOK' BY <2>1 DEF DagInv, StrongPastOK, Vertices
  <2> QED BY <1>1, <2>2, <2>3 DEF DagInv
<1>3. CASE \E id, v : Broadcasts(id, v) BY <1>1, <1>3, BroadcastFacts DEF DagInv
<1> QED BY <1>2, <1>3, DagStepKinds

LEMMA InvGivesDagSafety == ASSUME DagInv PROVE DagConsistency /\ ReferenceConsistency
<1>1. Held \subseteq Vertices BY DEF DagInv, RoundsOK, LocalOK, Held, Correct
<1>2. \A v \in Held : Parents(v) \subseteq Vertices BY <1>1, VertexTypes DEF DagInv, RoundsOK
<1> QED BY <1>1, <1>2 DEF DagInv, OnePerPosition, DagConsistency, ReferenceConsistency

THEOREM DagInvariance == DagSpec => []DagInv
<1>1. DagInv /\ [DagNext]_dagVars => DagInv' BY DagPreserved
<1> QED BY DagInitially, <1>1, PTL DEF DagSpec

THEOREM DagSafety == DagSpec => [](DagConsistency /\ ReferenceConsistency)
<1>1. DagInv => DagConsistency /\ ReferenceConsistency BY InvGivesDagSafety
<1> QED BY DagInvariance, <1>1, PTL
=============================================================================
