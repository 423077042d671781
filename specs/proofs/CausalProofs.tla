---------------------------- MODULE CausalProofs ----------------------------
(* Without any help from rounds: `past' is reflexive and transitive, and a *)
(* local DAG holds the whole past of its vertices.                         *)
EXTENDS LocalDagProofs

PastIsClosed ==
  /\ DOMAIN past = Vertices
  /\ Vertices \subseteq Id
  /\ \A v \in Vertices : Creator(v) \in Proc /\ v \in past[v] /\ past[v] \subseteq Vertices
  /\ \A v \in Vertices : \A u \in past[v] : past[u] \subseteq past[v]

DagsAreClosed ==
  /\ dag \in [Proc -> SUBSET Vertices]
  /\ buffer \in [Proc -> SUBSET Vertices]
  /\ \A p \in Proc : \A v \in dag[p] : past[v] \subseteq dag[p]

Causal == FaultsOK /\ PastIsClosed /\ DagsAreClosed

(* Every step is of one of these two kinds.                                *)
KeepsTable == vertex' = vertex /\ past' = past /\ Correct' \subseteq Correct

GrowsTable(id, v, parents) ==
  /\ id \notin Vertices
  /\ Vertices' = Vertices \cup {id}
  /\ parents \subseteq Vertices
  /\ vertex'[id] = v
  /\ past'[id] = {id} \cup History(parents)
  /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
  /\ Correct' = Correct

-----------------------------------------------------------------------------
LEMMA CausalInitially ==
  ASSUME NEW first, LocalDagsInit(first), DOMAIN first \subseteq Id,
         \A v \in DOMAIN first : first[v].creator \in Proc
  PROVE  Causal
<1>1. FaultsOK BY FaultsInitially DEF LocalDagsInit
<1>2. PastIsClosed BY DEF LocalDagsInit, PastIsClosed, Vertices, Creator
<1>3. DagsAreClosed BY DEF LocalDagsInit, DagsAreClosed, Vertices
<1> QED BY <1>1, <1>2, <1>3 DEF Causal

LEMMA RecordingIsCausal ==
  ASSUME Causal, NEW id, NEW v, v.creator \in Proc, NEW parents \in SUBSET Vertices,
         Record(id, v, parents), UNCHANGED <<faulty, dag>>,
         NEW p \in Proc, buffer' = buffer \/ Buffer(p, id)
  PROVE  Causal' /\ GrowsTable(id, v, parents)
<1>1. GrowsTable(id, v, parents) /\ DOMAIN past' = Vertices' /\ id \in Id
  BY RecordFacts DEF Causal, PastIsClosed, GrowsTable, Correct
<1>2. PastIsClosed'
  <2>1. /\ History(parents) \subseteq Vertices
        /\ \A u \in History(parents) : past[u] \subseteq History(parents)
    BY DEF Causal, PastIsClosed, History
  <2> QED BY <1>1, <2>1 DEF Causal, PastIsClosed, GrowsTable, Creator
<1>3. DagsAreClosed' BY <1>1 DEF Causal, DagsAreClosed, GrowsTable, Buffer
<1> QED BY <1>1, <1>2, <1>3 DEF Causal, FaultsOK

LEMMA AdmittingIsCausal ==
  ASSUME Causal, NEW p \in Proc, NEW id, NEW parents, Admit(p, id, parents),
         id \in Vertices => past[id] = {id} \cup History(parents)
  PROVE  Causal' /\ KeepsTable
<1>1. id \in Vertices /\ past[id] \subseteq dag[p] \cup {id} BY DEF Causal, DagsAreClosed, Admit, History
<1>2. DagsAreClosed' BY <1>1 DEF Causal, DagsAreClosed, Admit, Vertices
<1>3. UNCHANGED <<faulty, vertex, past>> BY DEF Admit
<1> QED BY <1>2, <1>3 DEF Causal, FaultsOK, PastIsClosed, KeepsTable, Correct, Vertices, Creator

LEMMA OtherStepsAreCausal ==
  ASSUME Causal,
         \/ \E p \in Proc, id \in Id : Accept(p, id)
         \/ \E p \in Proc : Defect(p)
         \/ UNCHANGED <<faulty, vertex, past, buffer, dag>>
  PROVE  Causal' /\ KeepsTable
<1>1. UNCHANGED <<vertex, past, dag>> BY DEF Accept, Defect
<1>2. FaultsOK' /\ Correct' \subseteq Correct
  <2>1. CASE faulty' = faulty BY <2>1 DEF Causal, FaultsOK, Correct
  <2> QED BY <2>1, FaultsStep DEF Causal, Accept, Defect
<1>3. DagsAreClosed' BY DEF Causal, DagsAreClosed, Accept, Defect, Buffer, Vertices
<1> QED BY <1>1, <1>2, <1>3 DEF Causal, PastIsClosed, KeepsTable, Vertices, Creator
=============================================================================
