------------------------------- MODULE Hedera -------------------------------
(* The hashgraph consensus that Hedera runs, as its class ConsensusImpl    *)
(* behaves in release 0.76.1. Rounds are decided one at a time. Each elects*)
(* judges, who bring a batch, and all later rounds are then worked out     *)
(* again from those judges.                                                *)
EXTENDS JudgeElection, ReceivedTimes, Delivery

ProtocolSummary == "Hashgraph as Hedera runs it: rounds are counted afresh from each round's judges"

ProtocolParameters == {"CoinPeriod", "GcDepth", "Stake"}

CONSTANT GcDepth  \* how many decided rounds keep their judges above the floor

ASSUME GcDepthAboveOne == GcDepth \in Nat /\ GcDepth > 1

VARIABLES
  standing,   \* process -> its table of standings
  witnesses,  \* process -> witness -> its round, as in that table
  fame        \* process -> candidate -> whether it is famous, once decided

orderVars == <<standing, witnesses, fame>>
rest == <<orderVars, delivered, coin>>
vars == <<dagVars, rest>>

Coins == CoinsOver(BOOLEAN)

OrderInit ==
  /\ standing = [p \in Proc |-> EmptyTable]
  /\ witnesses = [p \in Proc |-> EmptyTable]
  /\ fame = [p \in Proc |-> EmptyTable]

Init == DagInit /\ OrderInit /\ DeliveryInit /\ coin \in Coins

(* The round under election.                                               *)
Pending(p) == Len(delivered[p]) + 1

LastBatch(p) ==
  IF delivered[p] = <<>> THEN [anchors |-> {}, vertices |-> <<>>, time |-> -1, floor |-> 1]
  ELSE delivered[p][Len(delivered[p])]

Candidates(p) == {w \in DOMAIN witnesses[p] : witnesses[p][w] = Pending(p)}

Default_JudgesAmong(famous) == {w \in famous : \A x \in famous : Creator(x) = Creator(w) => w <= x}

\* Rule: The judges among a round's famous witnesses; of one creator's, that with the least id.
JudgesAmong(famous) == Default_JudgesAmong(famous)

(* The least birth round of the judges GcDepth - 1 rounds back.            *)
FloorAfter(batches) ==
  LET births == {Birth(j) : j \in batches[Max({1, Len(batches) - GcDepth + 2})].anchors}
  IN  CHOOSE b \in births : \A c \in births : b <= c

(* The judges bring what they all have, unless it is below the new floor.  *)
(* A round that brings nothing still moves the clock.                      *)
BatchOf(p, judges) ==
  LET least  == IF delivered[p] = <<>> THEN 1 ELSE FloorAfter(delivered[p])
      common == {x \in dag[p] \ Brought(delivered[p]) :
                   Birth(x) >= least /\ \A j \in judges : x \in past[j]}
      events == InOrder(judges, common)
  IN  [anchors  |-> judges,
       vertices |-> events,
       floor    |-> least,
       time     |-> IF events # <<>> THEN ClockAfter(LastBatch(p).time, judges, events)
                    ELSE IF delivered[p] = <<>> THEN FromTheMiddle(judges, Time)[1]
                    ELSE LastBatch(p).time + 1]

(* The table for the next election. What had no round gets none again.     *)
Recalculated(p, judges) == AllPlaced(EmptyTable, DOMAIN standing[p], Pending(p) + 1, judges)

-----------------------------------------------------------------------------
Propose(p, block) == QueueBlock(p, block) /\ UNCHANGED rest
Receive(p, id)    == ReceiveVertex(p, id) /\ UNCHANGED rest
Redeliver(p, id)  == (CanGetAgain(p, id, {}) \/ IsDropped(p, id)) /\ UNCHANGED vars
Reject(p, id)     == CanGetMalformed(p, id) /\ UNCHANGED vars
Restart(p)        == CanRestart(p) /\ UNCHANGED vars
Corrupt(p)        == CorruptProcess(p) /\ UNCHANGED rest
Garble(p, id, v)  == GarbleVertex(p, id, v) /\ UNCHANGED rest
Forge(p, id, v)   == ForgeVertex(p, id, v) /\ UNCHANGED rest
Expire(p)         == RaiseFloor(p, LastBatch(p).floor) /\ UNCHANGED rest

Create(p, id, other, time) == MakeEvent(p, id, other, time, Pending(p)) /\ UNCHANGED rest

Add(p, id) ==
  /\ AddVertex(p, id, Pending(p))
  /\ \E t \in {Placed(standing[p], id, Pending(p), LastBatch(p).anchors)} :
       /\ standing' = [standing EXCEPT ![p] = t]
       /\ IF IsWitness(t, id) THEN witnesses' = [witnesses EXCEPT ![p] = Put(@, id, t[id].round)]
          ELSE UNCHANGED witnesses
  /\ UNCHANGED <<fame, delivered, coin>>

Voters(p) == {w \in DOMAIN witnesses[p] : witnesses[p][w] >= Pending(p) + 2}

DecideFame(p, id) ==
  /\ p \in Correct
  /\ id \in Candidates(p) \ DOMAIN fame[p]
  /\ \E verdict \in BOOLEAN :
       /\ (\E w \in Voters(p) : Decides(standing[p], w, id, verdict)) = TRUE
       /\ fame' = [fame EXCEPT ![p] = Put(@, id, verdict)]
  /\ UNCHANGED <<dagVars, standing, witnesses, delivered, coin>>

(* A candidate that comes later is no ancestor of the witness that decided *)
(* the others, which would find it not famous.                             *)
IsElected(p) == DOMAIN fame[p] # {} /\ DOMAIN fame[p] = Candidates(p)

Deliver(p) ==
  /\ IsElected(p)
  /\ \E judges \in {JudgesAmong({c \in DOMAIN fame[p] : fame[p][c]})} :
       /\ DeliverBatch(p, BatchOf(p, judges))
       /\ \E t \in {Recalculated(p, judges)} :
            /\ standing' = [standing EXCEPT ![p] = t]
            /\ witnesses' = [witnesses EXCEPT ![p] = WitnessesIn(t)]
  /\ fame' = [fame EXCEPT ![p] = EmptyTable]
  /\ UNCHANGED <<dagVars, coin>>

(* What p does of its own accord.                                          *)
Settle(p) ==
  \/ Deliver(p)
  \/ Expire(p)
  \/ \E id \in IF Voters(p) = {} THEN {} ELSE Candidates(p) : DecideFame(p, id)
  \/ \E id \in buffer[p] : Add(p, id)

Next ==
  \E p \in Proc :
    \/ \E block \in Block : Propose(p, block)
    \/ \E id \in Id, other \in Nat, time \in Nat : Create(p, id, other, time)
    \/ \E id \in Id : Receive(p, id) \/ Redeliver(p, id) \/ Reject(p, id)
    \/ \E id \in Id, v \in EventRecord : Forge(p, id, v) \/ Garble(p, id, v)
    \/ Restart(p) \/ Corrupt(p) \/ Settle(p)

Spec == Init /\ [][Next]_vars

-----------------------------------------------------------------------------
(* An event is delivered at most once, and only if it was made.            *)
Integrity == DeliveredOnceFrom(Vertices)

(* The contract of the election: in the tables of all correct processes    *)
(* that wait for one round, the witnesses above it count the votes of one  *)
(* witness at most per creator and round.                                  *)
ReferencesAgree ==
  \A election \in {Pending(p) : p \in Correct} :
    LET counted == UNION {UNION {{<<r, witnesses[p][r]>> : r \in standing[p][w].refs} :
                                   w \in DOMAIN witnesses[p]} :
                          p \in {p \in Correct : Pending(p) = election}}
    IN  Cardinality({<<Creator(r[1]), r[2]>> : r \in counted}) = Cardinality(counted)

(* What a correct process has decided of fame agrees with every other one  *)
(* that waits for the same round, and with the judges of those past it.    *)
FameConsistency ==
  \A p, q \in Correct : \A c \in DOMAIN fame[p] :
    IF Pending(q) > Pending(p)
    THEN LET judges == delivered[q][Pending(p)].anchors
         IN  IF fame[p][c] THEN Creator(c) \in Creators(judges) ELSE c \notin judges
    ELSE (Pending(q) = Pending(p) /\ c \in DOMAIN fame[q]) => fame[p][c] = fame[q][c]

(* No election ends without a judge. Hedera's class throws if one does.    *)
SomeoneIsFamous == \A p \in Correct : IsElected(p) => TRUE \in Values(fame[p])
=============================================================================
