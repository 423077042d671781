-------------------------- MODULE ReliableGpcCheck --------------------------
(* The exhaustive model that DAG-Rider and Bullshark share.                *)
EXTENDS ReliableGpc, RoundTurns, GpcTurns

CONSTANTS
  WaveCount,
  Suspects  \* the processes among which the Byzantine ones are picked

(* Votes and edges depend only on the leaders that a vertex has a strong   *)
(* path to. No leader follows the last, so from it on all rounds are full. *)
LeadersReached(p, r, S) ==
  IF r > FirstRound(WaveCount) \/ (r = FirstRound(WaveCount) /\ p # Leader(WaveCount)) THEN {}
  ELSE {w \in 1..(WaveCount - 1) : \E v \in S : IdAt(Leader(w), FirstRound(w), 0) \in strongPast[v]}

(* A Byzantine leader other than the last may stay silent.                 *)
LeaderMayAbstain(r) ==
  IF \E w \in 1..(WaveCount - 1) : r = FirstRound(w) /\ Leader(w) \in faulty THEN {0, 1} ELSE {1}

WithinWaves(r) == r <= LastRound(WaveCount) + (IF DecideAnyTime THEN 0 ELSE 1)

IsDecidable(p, w) == HasVotes(Counted(p, w), w)

Decisions(p) == WaveDecisions(p, IsDecidable)

Due == TurnSteps(Else(Corruptions(Suspects), RoundOpenings), Decisions, Advancing)

CheckNext ==
  \E s \in Due :
    \/ \E p \in Who(s, "Propose") : Propose(p, s[3])
    \/ \E p \in Who(s, "Advance") : Advance(p, s[3])
    \/ \E p \in Who(s, "Receive") : Receive(p, s[3])
    \/ \E p \in Who(s, "Add")     : Add(p, s[3])
    \/ \E p \in Who(s, "Decide")  : Decide(p, s[3])
    \/ \E p \in Who(s, "Deliver") : Deliver(p)
    \/ \E p \in Who(s, "Corrupt") : Corrupt(p)
    \/ \E p \in Who(s, "Forge")   : Forge(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")    : Restart(Laggard)

EveryRunDelivers == DeliveredUnless(Due)

HiddenVariables == {"past", "strongPast"}
=============================================================================
