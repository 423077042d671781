--------------------- MODULE UnreliableStructuredCheck ----------------------
EXTENDS UnreliableStructured, RoundTurns, Contests

CONSTANT RoundCount

ASSUME FirstIsLight == IsLight(1)

ForkOutcome(p, r, S) == Standing(At(Vertices, 1, 1), r, S)

ForksEarly(r) == IF r < RoundCount THEN {2} ELSE {0}

WithinBound(r) == r <= RoundCount

Garbling == IF DOMAIN malformed = {} THEN {<<"Garble", 1, 999, Made(1, 1, {})>>} ELSE {}

Openings == Else(Corruptions(1..FaultLimit), Else(Garbling, RoundOpenings))

Rest(p) == UNCHANGED dagVars

CheckNext ==
  \E s \in TurnSteps(Openings, NoDecisions, Advancing) :
    \/ \E p \in Who(s, "Propose") : QueueBlock(p, s[3])
    \/ \E p \in Who(s, "Advance") : MakeVertex(p, s[3])
    \/ \E p \in Who(s, "Receive") : ReceiveVertex(p, s[3])
    \/ \E p \in Who(s, "Add")     : AddVertex(p, s[3])
    \/ \E p \in Who(s, "Corrupt") : CorruptProcess(p)
    \/ \E p \in Who(s, "Forge")   : ForgeVertex(p, s[3], s[4])
    \/ \E p \in Who(s, "Garble")  : GarbleVertex(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")    : Rest(p)

HiddenVariables == {"past"}
=============================================================================
