--------------------------- MODULE LocalDagProofs ---------------------------
(* What holds of the vertex table and the local DAGs in any construction.  *)
EXTENDS LocalDags, FaultProofs, TableProofs

(* The table grew by `id', and nothing in it changed.                      *)
LEMMA RecordFacts ==
  ASSUME DOMAIN past = Vertices, NEW id, NEW v, NEW parents, Record(id, v, parents)
  PROVE  /\ id \in Id /\ id \notin Vertices
         /\ Vertices' = Vertices \cup {id}
         /\ DOMAIN past' = Vertices'
         /\ vertex'[id] = v
         /\ past'[id] = {id} \cup History(parents)
         /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ past'[u] = past[u]
<1>1. id \in Id /\ id \notin Vertices BY DEF Record, IsFresh
<1>2. /\ DOMAIN vertex' = DOMAIN vertex \cup {id} /\ vertex'[id] = v
      /\ \A u \in DOMAIN vertex \ {id} : vertex'[u] = vertex[u]
  BY PutFacts DEF Record
<1>3. /\ DOMAIN past' = DOMAIN past \cup {id} /\ past'[id] = {id} \cup History(parents)
      /\ \A u \in DOMAIN past \ {id} : past'[u] = past[u]
  BY PutFacts DEF Record
<1> QED BY <1>1, <1>2, <1>3 DEF Vertices

LEMMA HasQuorumMonotone ==
  ASSUME NEW S, NEW T, S \subseteq T, \A v \in T : Creator(v) \in Proc, HasQuorum(S)
  PROVE  HasQuorum(T)
<1>1. Creators(S) \in SUBSET Proc /\ Creators(T) \in SUBSET Proc /\ Creators(S) \subseteq Creators(T)
  BY DEF Creators
<1> QED BY <1>1, QuorumMonotone, Zenon DEF HasQuorum

LEMMA HasQuorumNotEmpty == ASSUME NEW S, HasQuorum(S) PROVE S # {}
<1>1. Creators(S) # {} BY QuorumNotEmpty, Zenon DEF HasQuorum
<1> QED BY <1>1 DEF Creators

(* Two quorums of vertices each hold one by the same correct creator.      *)
LEMMA SharedCorrectCreator ==
  ASSUME FaultsOK, NEW S, NEW T, \A v \in S \cup T : Creator(v) \in Proc, HasQuorum(S), HasQuorum(T)
  PROVE  \E u \in S, v \in T : Creator(u) = Creator(v) /\ Creator(u) \in Correct
<1>1. Creators(S) \in SUBSET Proc /\ Creators(T) \in SUBSET Proc BY DEF Creators
<1>2. \E p \in Correct : p \in Creators(S) /\ p \in Creators(T)
  BY <1>1, QuorumsShareCorrect, Zenon DEF HasQuorum
<1> QED BY <1>2 DEF Creators

(* A set has the same creators after a step that left its vertices alone.  *)
LEMMA CreatorsStable ==
  ASSUME NEW S, \A v \in S : vertex'[v] = vertex[v]
  PROVE  Creators(S)' = Creators(S) /\ (HasQuorum(S)' <=> HasQuorum(S))
<1>1. Creators(S)' = Creators(S) BY DEF Creators, Creator
<1> QED BY <1>1 DEF HasQuorum
=============================================================================
