-------------------------- MODULE ReliableGpcProofs --------------------------
(* The composition behind Bullshark and DAG-Rider. Its steps are steps of  *)
(* its two blocks, and its construction meets GPC's contract, so it        *)
(* inherits the theorems of both. This holds for any wave length, any      *)
(* coin, either time of deciding, and any threshold above F.               *)
EXTENDS ReliableGpc, ReliableStructuredProofs, GpcOrderingProofs, WaveProofs

SafeThreshold == CommitThreshold >= F + 1

(* A process's wave DAG shows just the leaders in its DAG.                 *)
ShowsLeaders ==
  \A p \in Proc :
    /\ \A v \in dag[p] : IsLeader(v) => WaveOf(v) \in Known(p)
    /\ \A w \in Known(p) : \E v \in dag[p] : IsLeader(v) /\ WaveOf(v) = w /\ Edges(p, w) = Related(v)

(* A stake above F has voted for the leader of wave w.                     *)
Voted(w) ==
  \E leader \in Vertices, S \in SUBSET Proc :
    /\ IsLeader(leader) /\ WaveOf(leader) = w
    /\ StakeOf(S) >= F + 1
    /\ \A c \in S : \E u \in Vertices : Creator(u) = c /\ Round(u) = LastRound(w) /\ leader \in strongPast[u]

DecidedWasVoted == \A p \in Proc : \A w \in direct[p] : Voted(w)

Inv == SafeThreshold /\ DagInv /\ OrderInv /\ EdgesGoBack /\ ShowsLeaders /\ DecidedWasVoted

(* The step leaves the coin and every existing vertex as they are.         *)
OnlyGrows ==
  /\ coin' = coin
  /\ Vertices \subseteq Vertices'
  /\ \A u \in Vertices : vertex'[u] = vertex[u] /\ strongPast'[u] = strongPast[u]

-----------------------------------------------------------------------------
LEMMA DagTypes ==
  ASSUME DagInv
  PROVE  /\ \A p \in Proc : dag[p] \subseteq Vertices /\ buffer[p] \subseteq Vertices
         /\ \A v \in Vertices : Round(v) \in Nat /\ Creator(v) \in Proc /\ vertex[v].strong \subseteq Vertices
BY VertexTypes DEF DagInv, RoundsOK, LocalOK

LEMMA OneLeaderPerWave ==
  ASSUME DagInv, NEW u \in Vertices, NEW v \in Vertices, IsLeader(u), IsLeader(v), WaveOf(u) = WaveOf(v)
  PROVE  u = v
BY DEF DagInv, OnePerPosition, SamePosition, IsLeader

THEOREM InvGivesContract == ASSUME Inv PROVE GpcContract
<1>1. DagInv /\ EdgesGoBack /\ ShowsLeaders /\ DecidedWasVoted BY DEF Inv
<1>2. \A p \in Correct : \A w \in Known(p) :
        \E v \in Vertices : IsLeader(v) /\ WaveOf(v) = w /\ Edges(p, w) = Related(v)
  BY <1>1, DagTypes DEF ShowsLeaders, Correct
<1>3. EdgesAgree BY <1>1, <1>2, OneLeaderPerWave DEF EdgesAgree
<1>4. ASSUME NEW p \in Correct, NEW q \in Correct, NEW d \in direct[p], NEW w \in Known(q), d < w
      PROVE  d \in Edges(q, w)
  <2>1. PICK v \in Vertices : IsLeader(v) /\ WaveOf(v) = w /\ Edges(q, w) = Related(v) BY <1>2
  <2>2. Voted(d) BY <1>1 DEF DecidedWasVoted, Correct
  <2>3. PICK leader \in Vertices, S \in SUBSET Proc :
          /\ IsLeader(leader) /\ WaveOf(leader) = d
          /\ StakeOf(S) >= F + 1
          /\ \A c \in S : \E u \in Vertices :
               Creator(u) = c /\ Round(u) = LastRound(d) /\ leader \in strongPast[u]
    BY <2>2, Zenon DEF Voted
  <2>4. d \in Nat \ {0} /\ w \in Nat \ {0} /\ Round(v) = FirstRound(w)
    BY <1>1, <2>1, <2>3, DagTypes, LeaderWave
  <2>5. LastRound(d) \in Nat /\ Round(v) > LastRound(d) BY <1>4, <2>4, WaveRounds, WavesInOrder
  <2>6. leader \in strongPast[v]
    <3>1. \A x \in Vertices : Round(x) > LastRound(d) => leader \in strongPast[x]
      BY <1>1, <2>3, <2>5, SupportSpreads, Zenon
    <3> QED BY <2>5, <3>1
  <2>7. leader # v BY <1>4, <2>1, <2>3, <2>4
  <2> QED BY <2>1, <2>3, <2>6, <2>7 DEF Related, Default_Related
<1> QED BY <1>1, <1>3, <1>4 DEF GpcContract, DecidedIsReached

LEMMA VotesShowVoted ==
  ASSUME DagInv, SafeThreshold, NEW S \in SUBSET Vertices, NEW w \in Wave, HasVotes(S, w)
  PROVE  Voted(w)
<1>1. \A v \in Votes(S, w) :
        v \in Vertices /\ Round(v) = LastRound(w) /\ \E u \in LeadersOf(Vertices, w) : u \in strongPast[v]
  BY DEF Votes, Default_Votes, InRound
<1>2. PICK voters \in SUBSET Proc : voters = Creators(Votes(S, w))
  <2>1. Creators(Votes(S, w)) \subseteq Proc BY <1>1, DagTypes DEF Creators
  <2> QED BY <2>1, Zenon
<1>3. StakeOf(voters) >= F + 1
  BY <1>2, StakeType, Resilience, CommitRuleIsTyped
  DEF HasVotes, StakeToCommit, Default_StakeToCommit, SafeThreshold
<1>4. voters # {} BY <1>3, StakeOfNone, Resilience
<1>5. \A u \in LeadersOf(Vertices, w) : u \in Vertices /\ IsLeader(u) /\ WaveOf(u) = w
  BY LeadersAreLeaders DEF Wave
<1>6. PICK leader \in LeadersOf(Vertices, w) : TRUE BY <1>1, <1>2, <1>4 DEF Creators
<1>7. \A u \in LeadersOf(Vertices, w) : u = leader BY <1>5, OneLeaderPerWave
<1>8. \A c \in voters : \E u \in Vertices :
        Creator(u) = c /\ Round(u) = LastRound(w) /\ leader \in strongPast[u]
  BY <1>1, <1>2, <1>7 DEF Creators
<1> QED BY <1>3, <1>5, <1>8 DEF Voted

(* A leader enters a DAG after every leader that it relates to.            *)
LEMMA RelatedAreKnown ==
  ASSUME Inv, NEW p \in Proc, NEW id, AddVertex(p, id), IsLeader(id)
  PROVE  WaveOf(id) \in Wave /\ \A w \in Related(id) : w \in Wave /\ w < WaveOf(id) /\ w \in Known(p)
<1>1. DagInv /\ ShowsLeaders /\ LocalOK BY DEF Inv, DagInv, RoundsOK
<1>2. id \in Vertices /\ Parents(id) \subseteq dag[p] BY <1>1, DagTypes DEF AddVertex, Admit
<1>3. ASSUME NEW u \in strongPast[id] \ {id}, IsLeader(u)
      PROVE  WaveOf(u) \in Wave /\ WaveOf(u) < WaveOf(id) /\ WaveOf(u) \in Known(p)
  <2>1. u \in Vertices /\ Round(u) < Round(id) /\ \E parent \in Parents(id) : u \in past[parent]
    BY <1>1, <1>2, StrongPastFacts
  <2>2. u \in dag[p] BY <1>1, <1>2, <2>1 DEF LocalOK
  <2>3. Round(u) \in Nat /\ Round(id) \in Nat BY <1>1, <1>2, <2>1, DagTypes
  <2> QED BY <1>1, <1>3, <2>1, <2>2, <2>3, LeaderWave, EarlierLeader DEF ShowsLeaders, Wave
<1>4. WaveOf(id) \in Wave BY <1>1, <1>2, DagTypes, LeaderWave DEF Wave
<1> QED BY <1>3, <1>4 DEF Related, Default_Related

-----------------------------------------------------------------------------
LEMMA VertexStable ==
  ASSUME DagInv, OnlyGrows, NEW v \in Vertices
  PROVE  /\ Creator(v)' = Creator(v) /\ Round(v)' = Round(v) /\ WaveOf(v)' = WaveOf(v)
         /\ IsLeader(v)' <=> IsLeader(v)
         /\ Related(v)' = Related(v)
<1>1. \A u \in Vertices : Creator(u)' = Creator(u) /\ Round(u)' = Round(u) BY DEF OnlyGrows, Creator, Round
<1>2. \A u \in Vertices : WaveOf(u)' = WaveOf(u) BY <1>1 DEF WaveOf
<1>3. \A u \in Vertices : IsLeader(u)' <=> IsLeader(u)
  BY <1>1, <1>2 DEF IsLeader, Leader, Default_Leader, Toss, OnlyGrows
<1>4. strongPast'[v] = strongPast[v] /\ strongPast[v] \ {v} \subseteq Vertices
  BY StrongPastFacts DEF OnlyGrows
<1>5. Related(v)' = Related(v) BY <1>2, <1>3, <1>4 DEF Related, Default_Related
<1> QED BY <1>1, <1>2, <1>3, <1>5

LEMMA VotedStable == ASSUME DagInv, OnlyGrows, NEW w, Voted(w) PROVE Voted(w)'
<1>1. PICK leader \in Vertices, S \in SUBSET Proc :
        /\ IsLeader(leader) /\ WaveOf(leader) = w
        /\ StakeOf(S) >= F + 1
        /\ \A c \in S : \E u \in Vertices :
             Creator(u) = c /\ Round(u) = LastRound(w) /\ leader \in strongPast[u]
  BY Zenon DEF Voted
<1>2. leader \in Vertices' /\ IsLeader(leader)' /\ WaveOf(leader)' = w BY <1>1, VertexStable DEF OnlyGrows
<1>3. \A c \in S : \E u \in Vertices' :
        Creator(u)' = c /\ Round(u)' = LastRound(w) /\ leader \in strongPast'[u]
  BY <1>1 DEF OnlyGrows, Creator, Round
<1> QED BY <1>1, <1>2, <1>3 DEF Voted

LEMMA StepsAreDagSteps == ASSUME DagInv, [Next]_vars PROVE [DagNext]_dagVars /\ coin' = coin
<1> USE DEF vars, rest
<1>1. ASSUME NEW p \in Proc, NEW id \in Id,
             Advance(p, id) \/ Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
      PROVE  [DagNext]_dagVars /\ coin' = coin
  BY <1>1 DEF Advance, Receive, Redeliver, Reject, DagNext
<1>2. ASSUME NEW p \in Proc, NEW id \in Id, NEW v \in VertexRecord, Forge(p, id, v) \/ Garble(p, id, v)
      PROVE  [DagNext]_dagVars /\ coin' = coin
  BY <1>2 DEF Forge, Garble, DagNext
<1>3. ASSUME NEW p \in Proc, Restart(p) \/ Corrupt(p) \/ \E block \in Block : Propose(p, block)
      PROVE  [DagNext]_dagVars /\ coin' = coin
  BY <1>3 DEF Restart, Corrupt, Propose, DagNext
<1>4. ASSUME NEW p \in Proc, Settle(p) PROVE [DagNext]_dagVars /\ coin' = coin
  <2>1. buffer[p] \subseteq Id BY DagTypes DEF DagInv, RoundsOK, TableOK
  <2> QED BY <1>4, <2>1 DEF Settle, Add, Decide, Deliver, DagNext
<1> QED BY <1>1, <1>2, <1>3, <1>4 DEF Next

(* Only adding and deciding touch what the ordering sees.                  *)
LEMMA OrderStepKinds ==
  ASSUME [Next]_vars
  PROVE  \/ \E p \in Proc : \E id \in buffer[p] : Add(p, id)
         \/ \E p \in Proc : \E wave \in Known(p) : Decide(p, wave)
         \/ UNCHANGED <<orderVars, dag>> /\ (faulty' = faulty \/ \E p \in Proc : TurnByzantine(p))
<1> DEFINE Quiet == UNCHANGED <<orderVars, dag, faulty>>
<1>1. ASSUME NEW p, NEW id, Advance(p, id) \/ Receive(p, id) PROVE Quiet
  BY <1>1 DEF rest, Advance, MakeVertex, EnterRound, Receive, ReceiveVertex, Accept
<1>2. ASSUME NEW p, NEW id, NEW v, Forge(p, id, v) \/ Garble(p, id, v) PROVE Quiet
  BY <1>2 DEF rest, Forge, ForgeVertex, Fabricate, Garble, GarbleVertex
<1>3. ASSUME NEW p, NEW block, Propose(p, block) PROVE Quiet BY <1>3 DEF rest, Propose, QueueBlock, Enqueue
<1>4. ASSUME NEW p, Deliver(p) PROVE Quiet BY <1>4 DEF Deliver, dagVars
<1>5. ASSUME UNCHANGED vars PROVE Quiet BY <1>5 DEF vars, rest, dagVars
<1>6. ASSUME NEW p, Corrupt(p) PROVE UNCHANGED <<orderVars, dag>> /\ TurnByzantine(p)
  BY <1>6 DEF rest, Corrupt, CorruptProcess, Defect
<1> QED BY <1>1, <1>2, <1>3, <1>4, <1>5, <1>6 DEF Next, Settle, Redeliver, Reject, Restart

LEMMA StepsOnlyGrow == ASSUME DagInv, [Next]_vars PROVE OnlyGrows
<1>1. [DagNext]_dagVars /\ coin' = coin BY StepsAreDagSteps
<1>2. CASE UNCHANGED <<vertex, past, strongPast>> BY <1>1, <1>2 DEF OnlyGrows, Vertices
<1>3. CASE \E id, v : Broadcasts(id, v) BY <1>1, <1>3, BroadcastFacts DEF OnlyGrows
<1> QED BY <1>1, <1>2, <1>3, DagStepKinds

LEMMA StepsAreOrderSteps == ASSUME Inv, [Next]_vars PROVE [OrderNext]_<<faulty, orderVars>>
<1>1. ASSUME NEW p \in Proc, NEW id, Add(p, id) PROVE [OrderNext]_<<faulty, orderVars>>
  <2>1. AddVertex(p, id) /\ faulty' = faulty BY <1>1 DEF Add, AddVertex, Admit
  <2>2. CASE IsLeader(id)
    <3> DEFINE new == [w \in {WaveOf(id)} |-> Related(id)]
    <3>1. {WaveOf(id)} \in SUBSET Wave /\ Related(id) \in SUBSET Wave BY <2>1, <2>2, RelatedAreKnown
    <3>2. new \in [{WaveOf(id)} -> SUBSET Wave] /\ LearnLeaders(p, new) BY <1>1, <2>2, <3>1, Zenon DEF Add
    <3> HIDE DEF new
    <3> QED BY <2>1, <3>1, <3>2, Zenon DEF OrderNext
  <2> QED BY <1>1, <2>1, <2>2 DEF Add
<1>2. ASSUME NEW p \in Proc, NEW wave \in Known(p), Decide(p, wave) PROVE OrderNext
  <2>1. wave \in Wave BY DEF Inv, OrderInv
  <2> QED BY <1>2, <2>1 DEF Decide, dagVars, OrderNext
<1> QED BY <1>1, <1>2, OrderStepKinds DEF OrderNext

-----------------------------------------------------------------------------
LEMMA AddLeaderPreserves ==
  ASSUME Inv, OnlyGrows, NEW p \in Proc, NEW id, Add(p, id), IsLeader(id)
  PROVE  EdgesGoBack' /\ ShowsLeaders' /\ direct' = direct
<1> DEFINE new == [w \in {WaveOf(id)} |-> Related(id)]
<1>1. DagInv /\ OrderInv /\ EdgesGoBack /\ ShowsLeaders /\ LocalOK BY DEF Inv, DagInv, RoundsOK
<1>2. AddVertex(p, id) /\ LearnLeaders(p, new) BY Zenon DEF Add
<1>3. DOMAIN new = {WaveOf(id)} /\ new[WaveOf(id)] = Related(id) OBVIOUS
<1> HIDE DEF new
<1>4. /\ faulty' = faulty /\ id \in Vertices /\ dag'[p] = dag[p] \cup {id}
      /\ \A q \in Proc \ {p} : dag'[q] = dag[q]
  BY <1>1, <1>2 DEF AddVertex, Admit, LocalOK
<1>5. EdgesGoBack'
  <2>1. \A w \in DOMAIN new : w \in Wave /\ \A u \in new[w] : u < w /\ u \in Known(p)
    BY <1>2, <1>3, RelatedAreKnown
  <2> QED BY <1>1, <1>2, <1>4, <2>1, LearnKeepsEdgesGoingBack
<1>6. /\ \A q \in Proc \ {p} : waveDag'[q] = waveDag[q]
      /\ DOMAIN waveDag'[p] = Known(p) \cup DOMAIN new
      /\ \A w \in Known(p) : waveDag'[p][w] = waveDag[p][w]
      /\ \A w \in DOMAIN new \ Known(p) :
           waveDag'[p][w] = [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]
  BY <1>1, <1>2, LearnFacts DEF OrderInv
<1>7. \A q \in Proc : \A v \in dag'[q] :
        WaveOf(v)' = WaveOf(v) /\ (IsLeader(v)' <=> IsLeader(v)) /\ Related(v)' = Related(v)
  BY <1>1, <1>4, DagTypes, VertexStable
<1>8. \A q \in Proc : \A v \in dag'[q] : IsLeader(v) => WaveOf(v) \in DOMAIN waveDag'[q]
  BY <1>1, <1>3, <1>4, <1>6 DEF ShowsLeaders, Known
<1>9. ASSUME NEW q \in Proc, NEW w \in DOMAIN waveDag'[q]
      PROVE  \E v \in dag'[q] : IsLeader(v) /\ WaveOf(v) = w /\ waveDag'[q][w].edges = Related(v)
  <2>1. CASE w \in Known(q)
    <3>1. waveDag'[q][w] = waveDag[q][w] /\ dag[q] \subseteq dag'[q] BY <1>4, <1>6, <2>1
    <3> QED BY <1>1, <2>1, <3>1 DEF ShowsLeaders, Edges
  <2>2. CASE w \notin Known(q) BY <1>3, <1>4, <1>6, <2>2 DEF Known
  <2> QED BY <2>1, <2>2
<1>10. ShowsLeaders' BY <1>7, <1>8, <1>9 DEF ShowsLeaders, Known, Edges
<1> QED BY <1>2, <1>5, <1>10 DEF LearnLeaders

LEMMA NoNewLeaderPreserves ==
  ASSUME Inv, OnlyGrows, waveDag' = waveDag, Correct' \subseteq Correct,
         \A p \in Proc : dag[p] \subseteq dag'[p] /\ \A v \in dag'[p] \ dag[p] : v \in Vertices /\ ~IsLeader(v)
  PROVE  EdgesGoBack' /\ ShowsLeaders'
<1>1. EdgesGoBack' BY DEF Inv, EdgesGoBack, Known, Edges, ChainFrom
<1>2. \A q \in Proc : \A v \in dag'[q] :
        WaveOf(v)' = WaveOf(v) /\ (IsLeader(v)' <=> IsLeader(v)) /\ Related(v)' = Related(v)
  BY DagTypes, VertexStable DEF Inv
<1>3. ShowsLeaders' BY <1>2 DEF Inv, ShowsLeaders, Known, Edges
<1> QED BY <1>1, <1>3

LEMMA DecisionsAreVoted ==
  ASSUME Inv, NEW p \in Proc, NEW wave \in Known(p), Decide(p, wave)
  PROVE  Voted(wave)
<1>1. DagInv /\ SafeThreshold /\ wave \in Wave BY DEF Inv, OrderInv
<1>2. Counted(p, wave) \in SUBSET Vertices BY <1>1, DagTypes DEF Counted, Default_Counted, At, Received
<1> QED BY <1>1, <1>2, VotesShowVoted DEF Decide

LEMMA Preserved == ASSUME Inv, [Next]_vars PROVE Inv'
<1>1. DagInv /\ OrderInv /\ DecidedWasVoted /\ SafeThreshold /\ LocalOK BY DEF Inv, DagInv, RoundsOK
<1>2. OnlyGrows BY <1>1, StepsOnlyGrow
<1>3. DagInv' BY <1>1, StepsAreDagSteps, DagPreserved
<1>4. OrderInv' BY <1>1, InvGivesContract, StepsAreOrderSteps, OrderPreserved
<1> DEFINE Rest == EdgesGoBack' /\ ShowsLeaders' /\ \A p \in Proc : \A w \in direct'[p] : Voted(w)
<1>5. ASSUME NEW p \in Proc, NEW id \in buffer[p], Add(p, id) PROVE Rest
  <2>1. CASE IsLeader(id) BY <1>1, <1>2, <1>5, <2>1, AddLeaderPreserves DEF DecidedWasVoted
  <2>2. CASE ~IsLeader(id)
    <3>1. waveDag' = waveDag /\ direct' = direct /\ Correct' = Correct
      BY <1>5, <2>2 DEF Add, orderVars, AddVertex, Admit, Correct
    <3>2. id \in Vertices /\ \A q \in Proc : dag'[q] = IF q = p THEN dag[q] \cup {id} ELSE dag[q]
      BY <1>1, <1>5 DEF Add, AddVertex, Admit, LocalOK
    <3> QED BY <1>1, <1>2, <2>2, <3>1, <3>2, NoNewLeaderPreserves DEF DecidedWasVoted
  <2> QED BY <2>1, <2>2
<1>6. ASSUME NEW p \in Proc, NEW wave \in Known(p), Decide(p, wave) PROVE Rest
  <2>1. /\ waveDag' = waveDag /\ dag' = dag /\ Correct' = Correct
        /\ direct' = [direct EXCEPT ![p] = @ \cup {wave}]
    BY <1>6 DEF Decide, DecideWave, dagVars, Correct
  <2>2. \A q \in Proc : direct'[q] \subseteq direct[q] \cup {wave} BY <1>1, <2>1 DEF OrderInv
  <2>3. Voted(wave) BY <1>6, DecisionsAreVoted
  <2> QED BY <1>1, <1>2, <2>1, <2>2, <2>3, NoNewLeaderPreserves DEF DecidedWasVoted
<1>7. ASSUME UNCHANGED <<orderVars, dag>>, faulty' = faulty \/ \E p \in Proc : TurnByzantine(p) PROVE Rest
  <2>1. waveDag' = waveDag /\ direct' = direct /\ dag' = dag /\ Correct' \subseteq Correct
    BY <1>7 DEF orderVars, TurnByzantine, Correct
  <2> QED BY <1>1, <1>2, <2>1, NoNewLeaderPreserves DEF DecidedWasVoted
<1>8. Rest BY <1>5, <1>6, <1>7, OrderStepKinds
<1>9. DecidedWasVoted' BY <1>1, <1>2, <1>8, VotedStable DEF DecidedWasVoted
<1> QED BY <1>1, <1>3, <1>4, <1>8, <1>9 DEF Inv

LEMMA Initially == ASSUME SafeThreshold, DagInit, OrderInit PROVE Inv
<1>1. \A p \in Proc : Known(p) = {} /\ direct[p] = {} BY EmptyTableKeys DEF OrderInit, Known
<1>2. \A p \in Proc : \A v \in dag[p] : Round(v) = 0 BY DEF DagInit, RoundsInit, LocalDagsInit, Round
<1>3. EdgesGoBack /\ ShowsLeaders /\ DecidedWasVoted
  BY <1>1, <1>2, GenesisDoesNotLead DEF EdgesGoBack, ShowsLeaders, DecidedWasVoted, Correct
<1> QED BY <1>3, DagInitially, OrderInitially DEF Inv

-----------------------------------------------------------------------------
(* The composition, started with any coin.                                 *)
AnyCoinSpec == DagInit /\ OrderInit /\ [][Next]_vars

Safety == DagConsistency /\ ReferenceConsistency /\ GpcContract /\ LeaderConsistency /\ LeaderMonotonicity

THEOREM Invariance == SafeThreshold /\ AnyCoinSpec => []Inv
<1>1. SafeThreshold /\ DagInit /\ OrderInit => Inv BY Initially
<1>2. Inv /\ [Next]_vars => Inv' BY Preserved
<1> QED BY <1>1, <1>2, PTL DEF AnyCoinSpec

THEOREM MeetsContract == SafeThreshold /\ AnyCoinSpec => DagSpec /\ OrderSpec /\ []GpcContract
<1>1. DagInit => FaultsInit BY DEF DagInit, RoundsInit, LocalDagsInit
<1>2. Inv /\ [Next]_vars => [DagNext]_dagVars BY StepsAreDagSteps DEF Inv
<1>3. Inv /\ [Next]_vars => [OrderNext]_<<faulty, orderVars>> BY StepsAreOrderSteps
<1>4. Inv => GpcContract BY InvGivesContract
<1> QED BY Invariance, <1>1, <1>2, <1>3, <1>4, PTL DEF AnyCoinSpec, DagSpec, OrderSpec

THEOREM Inherits == SafeThreshold /\ AnyCoinSpec => []Safety
BY MeetsContract, DagSafety, GpcSafety, PTL DEF Safety
=============================================================================
