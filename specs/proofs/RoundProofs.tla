----------------------------- MODULE RoundProofs -----------------------------
(* The invariant that the two structured constructions share.              *)
EXTENDS Rounds, LocalDagProofs

USE DEF HasRequiredParents, Default_HasRequiredParents, MayLinkWeakly, Default_MayLinkWeakly

VertexOK(v) ==
  /\ Creator(v) \in Proc
  /\ Round(v) \in Nat
  /\ ParentsExist(vertex[v])
  /\ past[v] = {v} \cup History(Parents(v))
  /\ v \in Genesis => Round(v) = 0 /\ Creator(v) = v /\ Parents(v) = {}
  /\ v \notin Genesis => WellFormed(vertex[v])

PastOK(v) ==
  /\ v \in past[v]
  /\ \A u \in past[v] : u \in Vertices /\ past[u] \subseteq past[v] /\ (u = v \/ Round(u) < Round(v))

TableOK ==
  /\ DOMAIN past = Vertices
  /\ Genesis \subseteq Vertices
  /\ Vertices \subseteq Id
  /\ \A v \in Vertices : VertexOK(v) /\ PastOK(v)

LocalOK ==
  /\ dag \in [Proc -> SUBSET Vertices]
  /\ buffer \in [Proc -> SUBSET Vertices]
  /\ round \in [Proc -> Nat]
  /\ \A p \in Proc : \A v \in dag[p] : past[v] \subseteq dag[p]

(* A correct process has made at most one vertex a round, up to its own.   *)
CorrectOK ==
  \A v \in Vertices : Creator(v) \in Correct =>
    /\ Round(v) <= round[Creator(v)]
    /\ \A u \in Vertices : SamePosition(u, v) => u = v

RoundsOK == FaultsOK /\ TableOK /\ LocalOK /\ CorrectOK

(* The table gains the well-formed vertex v as `id'.                       *)
Grows(id, v) ==
  /\ Record(id, v, v.strong \cup v.weak)
  /\ v.creator \in Proc
  /\ v.round \in Nat
  /\ ParentsExist(v)
  /\ WellFormed(v)

(* Every step of a structured construction is one of these.                *)
RoundsStep ==
  \/ \E p \in Proc, id \in Id :
       \/ EnterRound(p, id)
       \/ \E v \in VertexRecord : Fabricate(p, id, v)
       \/ Accept(p, id) /\ UNCHANGED round
       \/ Admit(p, id, Parents(id)) /\ UNCHANGED round
  \/ \E p \in Proc : Defect(p) /\ UNCHANGED round
  \/ UNCHANGED <<faulty, vertex, past, buffer, dag, round>>

-----------------------------------------------------------------------------
LEMMA VertexTypes ==
  ASSUME TableOK, NEW v \in Vertices
  PROVE  /\ Creator(v) \in Proc /\ Round(v) \in Nat
         /\ vertex[v].strong \subseteq Vertices /\ Parents(v) \subseteq Vertices
BY DEF TableOK, VertexOK, ParentsExist, Parents

LEMMA StrongParents ==
  ASSUME TableOK, NEW v \in Vertices
  PROVE  /\ \A u \in vertex[v].strong : Round(u) = Round(v) - 1
         /\ Round(v) >= 1 => HasQuorum(vertex[v].strong)
<1>1. VertexOK(v) BY DEF TableOK
<1> QED BY <1>1 DEF VertexOK, WellFormed, EnoughParents, Parents, Round

LEMMA ParentsInPast ==
  ASSUME TableOK, NEW v \in Vertices
  PROVE  past[v] = {v} \cup History(Parents(v)) /\ Parents(v) \subseteq past[v]
<1>1. past[v] = {v} \cup History(Parents(v)) BY DEF TableOK, VertexOK
<1>2. \A u \in Parents(v) : u \in past[u] BY VertexTypes DEF TableOK, PastOK
<1> QED BY <1>1, <1>2 DEF History

LEMMA GrowsFacts ==
  ASSUME TableOK, NEW id, NEW v, Grows(id, v)
  PROVE  /\ id \notin Vertices
         /\ Vertices' = Vertices \cup {id}
         /\ DOMAIN past' = Vertices'
         /\ vertex'[id] = v
         /\ past'[id] = {id} \cup History(v.strong \cup v.weak)
         /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
<1>1. DOMAIN past = Vertices /\ Record(id, v, v.strong \cup v.weak) BY DEF TableOK, Grows
<1> QED BY <1>1, RecordFacts

LEMMA WellFormedStable ==
  ASSUME NEW v, ParentsExist(v), WellFormed(v), \A u \in Vertices : vertex'[u] = vertex[u]
  PROVE  WellFormed(v)'
<1>1. \A u \in v.strong : vertex'[u] = vertex[u] BY DEF ParentsExist
<1>2. HasQuorum(v.strong)' <=> HasQuorum(v.strong) BY <1>1, CreatorsStable
<1> QED BY <1>2 DEF WellFormed, EnoughParents, ParentsExist, Round

LEMMA TableGrows == ASSUME TableOK, NEW id, NEW v, Grows(id, v) PROVE TableOK'
<1>1. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ DOMAIN past' = Vertices'
      /\ vertex'[id] = v /\ past'[id] = {id} \cup History(v.strong \cup v.weak)
  BY GrowsFacts
<1>2. \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u] BY GrowsFacts
<1>3. ASSUME NEW S \in SUBSET Vertices PROVE History(S)' = History(S)
  BY <1>2 DEF History
<1>4. ASSUME NEW x \in Vertices PROVE VertexOK(x)' /\ PastOK(x)'
  <2>1. VertexOK(x) /\ PastOK(x) BY DEF TableOK
  <2>2. PICK old : old = vertex[x] /\ old = vertex'[x] BY <1>2
  <2>3. WellFormed(old) => WellFormed(old)' BY <2>1, <2>2, <1>2, WellFormedStable DEF VertexOK
  <2>4. WellFormed(vertex[x]) => WellFormed(vertex[x])'
    BY <2>2, <2>3 DEF WellFormed, EnoughParents, HasQuorum, Creators, Creator, Round
  <2>5. PICK P \in SUBSET Vertices : P = Parents(x) /\ P = Parents(x)' BY VertexTypes, <1>2 DEF Parents
  <2>6. History(Parents(x))' = History(Parents(x)) BY <2>5, <1>2 DEF History
  <2>7. VertexOK(x)'
    BY <1>1, <1>2, <2>1, <2>4, <2>5, <2>6 DEF VertexOK, Creator, Round, ParentsExist
  <2>8. PastOK(x)' BY <1>1, <1>2, <2>1 DEF PastOK, Round
  <2> QED BY <2>7, <2>8
<1>5. PICK P \in SUBSET Vertices : P = v.strong \cup v.weak BY DEF Grows, ParentsExist
<1>6. VertexOK(id)'
  <2>1. WellFormed(v)' BY <1>2, WellFormedStable DEF Grows
  <2>2. WellFormed(vertex[id])'
    BY <2>1, <1>1 DEF WellFormed, EnoughParents, HasQuorum, Creators, Creator, Round
  <2>3. History(Parents(id))' = History(P) BY <1>1, <1>2, <1>5 DEF History, Parents
  <2>4. id \notin Genesis BY <1>1 DEF TableOK
  <2> QED BY <1>1, <1>5, <2>2, <2>3, <2>4 DEF VertexOK, Grows, Creator, Round, ParentsExist
<1>7. PastOK(id)'
  <2>1. \A u \in P : Round(u) \in Nat /\ Round(u) < v.round
    BY <1>5, VertexTypes DEF Grows, WellFormed
  <2>2. ASSUME NEW u \in History(P)
        PROVE  u \in Vertices /\ past[u] \subseteq History(P) /\ Round(u) < v.round
    <3>1. PICK x \in P : u \in past[x] BY DEF History
    <3>2. u \in Vertices /\ past[u] \subseteq past[x] /\ (u = x \/ Round(u) < Round(x))
      BY <3>1 DEF TableOK, PastOK
    <3>3. Round(u) \in Nat /\ v.round \in Nat BY <3>2, VertexTypes DEF Grows
    <3> QED BY <2>1, <3>2, <3>3 DEF History
  <2> QED BY <1>1, <1>2, <1>5, <2>2 DEF PastOK, Round
<1>8. Genesis \subseteq Vertices /\ Vertices \subseteq Id /\ id \in Id BY DEF TableOK, Grows, Record, IsFresh
<1> QED BY <1>1, <1>4, <1>6, <1>7, <1>8 DEF TableOK

LEMMA TableUnchanged == ASSUME TableOK, UNCHANGED <<vertex, past>> PROVE TableOK'
BY DEF TableOK, VertexOK, PastOK, Vertices, Creator, Round, ParentsExist, History, Parents,
       WellFormed, EnoughParents, HasQuorum, Creators

LEMMA EnterRoundGrows ==
  ASSUME RoundsOK, NEW p \in Proc, NEW id, EnterRound(p, id)
  PROVE  \E v : Grows(id, v) /\ v.creator = p /\ v.round = round[p] + 1
<1>1. PICK v : v = NextVertex(p) /\ Record(id, v, v.strong \cup v.weak) BY Zenon DEF EnterRound
<1>2. /\ v.creator = p /\ v.round = round[p] + 1 /\ v.strong = InRound(dag[p], round[p])
      /\ v.weak = Stragglers(dag[p], round[p], InRound(dag[p], round[p]))
  BY <1>1 DEF NextVertex
<1>3. dag[p] \subseteq Vertices /\ round[p] \in Nat BY DEF RoundsOK, LocalOK
<1>4. \A u \in v.strong : u \in dag[p] /\ Round(u) = round[p] BY <1>2 DEF InRound
<1>5. \A u \in v.weak : u \in dag[p] /\ Round(u) < round[p] BY <1>2 DEF Stragglers
<1>6. EnoughParents(v.strong) BY <1>2 DEF EnterRound
<1>7. ParentsExist(v) /\ WellFormed(v) BY <1>2, <1>3, <1>4, <1>5, <1>6 DEF ParentsExist, WellFormed
<1> QED BY <1>1, <1>2, <1>3, <1>7 DEF Grows

LEMMA FabricateGrows ==
  ASSUME NEW p, NEW id, NEW v \in VertexRecord, Fabricate(p, id, v)
  PROVE  Grows(id, v)
<1>1. v.creator \in Proc /\ v.round \in Nat BY DEF VertexRecord
<1> QED BY <1>1 DEF Fabricate, Grows

-----------------------------------------------------------------------------
THEOREM RoundsInitially == RoundsInit => RoundsOK
<1> SUFFICES ASSUME RoundsInit PROVE RoundsOK OBVIOUS
<1>1. /\ FaultsInit /\ Vertices = Proc /\ DOMAIN past = Proc /\ round = [p \in Proc |-> 0]
      /\ dag = [p \in Proc |-> Proc] /\ buffer = [p \in Proc |-> {}]
  BY DEF RoundsInit, LocalDagsInit, Vertices, Genesis
<1>2. \A v \in Proc : /\ Creator(v) = v /\ Round(v) = 0 /\ past[v] = {v}
                      /\ vertex[v].strong = {} /\ vertex[v].weak = {}
  BY DEF RoundsInit, LocalDagsInit, Creator, Round, Genesis
<1>3. TableOK
  <2>1. Proc \subseteq Id BY Resilience DEF Proc, Id
  <2> QED BY <1>1, <1>2, <2>1 DEF TableOK, VertexOK, PastOK, Genesis, ParentsExist, Parents, History
<1>4. LocalOK BY <1>1, <1>2 DEF LocalOK
<1>5. CorrectOK BY <1>1, <1>2 DEF CorrectOK, SamePosition
<1> QED BY <1>1, <1>3, <1>4, <1>5, FaultsInitially DEF RoundsOK

THEOREM RoundsPreserved == ASSUME RoundsOK, RoundsStep PROVE RoundsOK'
<1>0. FaultsOK /\ TableOK /\ LocalOK /\ CorrectOK BY DEF RoundsOK
<1>1. ASSUME NEW p \in Proc, NEW id, EnterRound(p, id) PROVE RoundsOK'
  <2>1. PICK v : Grows(id, v) /\ v.creator = p /\ v.round = round[p] + 1 BY <1>1, EnterRoundGrows
  <2>2. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ vertex'[id] = v
        /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
    BY <1>0, <2>1, GrowsFacts
  <2>3. /\ p \in Correct /\ UNCHANGED <<faulty, dag>>
        /\ buffer' = [buffer EXCEPT ![p] = @ \cup {id}] /\ round' = [round EXCEPT ![p] = @ + 1]
    BY <1>1 DEF EnterRound, Buffer
  <2>4. LocalOK' BY <1>0, <2>2, <2>3 DEF LocalOK
  <2>5. /\ \A u \in Vertices : Round(u)' = Round(u) /\ Creator(u)' = Creator(u) /\ Round(u) \in Nat
        /\ Round(id)' = round[p] + 1 /\ Creator(id)' = p
    BY <1>0, <2>1, <2>2, VertexTypes DEF Round, Creator
  <2>6. /\ Correct' = Correct
        /\ \A q \in Correct : round[q] \in Nat /\ round'[q] = IF q = p THEN round[q] + 1 ELSE round[q]
    BY <1>0, <2>3 DEF LocalOK, Correct
  <2>7. CorrectOK' BY <1>0, <2>2, <2>3, <2>5, <2>6 DEF CorrectOK, SamePosition, Round, Creator
  <2> QED BY <1>0, <2>1, <2>3, <2>4, <2>7, TableGrows DEF RoundsOK, FaultsOK
<1>2. ASSUME NEW p \in Proc, NEW id, NEW v \in VertexRecord, Fabricate(p, id, v) PROVE RoundsOK'
  <2>1. Grows(id, v) BY <1>2, FabricateGrows
  <2>2. /\ id \notin Vertices /\ Vertices' = Vertices \cup {id} /\ vertex'[id] = v
        /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
    BY <1>0, <2>1, GrowsFacts
  <2>3. v.creator \in faulty /\ UNCHANGED <<faulty, buffer, dag, round>> BY <1>2 DEF Fabricate
  <2>4. LocalOK' BY <1>0, <2>2, <2>3 DEF LocalOK
  <2>5. CorrectOK' BY <1>0, <2>2, <2>3 DEF CorrectOK, SamePosition, Round, Creator, Correct
  <2> QED BY <1>0, <2>1, <2>3, <2>4, <2>5, TableGrows DEF RoundsOK, FaultsOK
<1>3. ASSUME UNCHANGED <<vertex, past, round>>, FaultsOK', Correct' \subseteq Correct, LocalOK'
      PROVE  RoundsOK'
  <2>1. CorrectOK' BY <1>0, <1>3 DEF CorrectOK, SamePosition, Round, Creator, Vertices
  <2> QED BY <1>0, <1>3, <2>1, TableUnchanged DEF RoundsOK
<1>4. ASSUME UNCHANGED <<faulty, vertex, past, round>>, LocalOK' PROVE RoundsOK'
  BY <1>0, <1>3, <1>4 DEF FaultsOK, Correct
<1>5. ASSUME NEW p \in Proc, NEW id, Accept(p, id), UNCHANGED round PROVE RoundsOK'
  <2>1. LocalOK' BY <1>0, <1>5 DEF LocalOK, Accept, Buffer, Vertices
  <2> QED BY <1>4, <1>5, <2>1 DEF Accept
<1>6. ASSUME NEW p \in Proc, NEW id, Admit(p, id, Parents(id)), UNCHANGED round PROVE RoundsOK'
  <2>1. id \in Vertices BY <1>0, <1>6 DEF LocalOK, Admit
  <2>2. past[id] \subseteq dag[p] \cup {id}
    BY <1>0, <1>6, <2>1, ParentsInPast DEF LocalOK, Admit, History
  <2>3. LocalOK' BY <1>0, <1>6, <2>1, <2>2 DEF LocalOK, Admit, Vertices
  <2> QED BY <1>4, <1>6, <2>3 DEF Admit
<1>7. ASSUME NEW p \in Proc, Defect(p), UNCHANGED round PROVE RoundsOK'
  <2>1. LocalOK' BY <1>0, <1>7 DEF LocalOK, Defect, Vertices
  <2> QED BY <1>0, <1>3, <1>7, <2>1, FaultsStep DEF Defect
<1>8. CASE UNCHANGED <<faulty, vertex, past, buffer, dag, round>>
  BY <1>0, <1>4, <1>8 DEF LocalOK, Vertices
<1> QED BY <1>1, <1>2, <1>5, <1>6, <1>7, <1>8 DEF RoundsStep
=============================================================================
