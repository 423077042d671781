---------------------- MODULE ReliableStructuredCheck -----------------------
EXTENDS ReliableStructured, RoundTurns

CONSTANT RoundCount

ASSUME FirstIsLight == IsLight(1)

(* Only a Byzantine process can make a position ambiguous.                 *)
SuspectParents(p, r, S) == {v \in S \ Genesis : Creator(v) = 1}

UpToTwo(r) == 0..2

WithinBound(r) == r <= RoundCount

(* Process 1 turns just before or just after making a vertex of its own.   *)
Turning == IF LastSender \in {1, N} /\ IsPlayed((LastSent \div 1000) + 1) THEN Corruptions({1}) ELSE {}

(* Wherever it may forge, it may send a vertex without parents instead.    *)
Garblings(openings) ==
  {<<"Garble", s[2], s[3], Made(s[2], s[4].round, {})>> : s \in {s \in openings : s[1] = "Forge"}}

Openings == LET openings == RoundOpenings IN openings \cup Garblings(openings) \cup Turning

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

HiddenVariables == {"past", "strongPast"}
=============================================================================
