----------------------- MODULE NarwhalBullsharkCheck ------------------------
EXTENDS NarwhalBullshark, ReliableGpcCheck

CheckInit == InitWith({[w \in 1..N |-> w]})

FirstLeader == {1}

(* A correct leader other than the last may miss its round, and then jumps *)
(* over it.                                                                *)
OpeningsOrMissed ==
  LET missable == {w \in 1..(WaveCount - 1) :
                     \E s \in RoundOpenings :
                       /\ s[1] = "Propose" /\ s[2] = Leader(w)
                       /\ \A u \in s[3] : Round(u) = FirstRound(w) - 1}
  IN  RoundOpenings \cup UNION {OpeningsAt(Leader(w), FirstRound(w), 1) : w \in missable}

JumpingFirst(p) == IF QuorumsAhead(p) # {} THEN <<"Jump", p>> ELSE Advancing(p)

NarwhalDue == TurnSteps(Else(Corruptions(Suspects), OpeningsOrMissed), Decisions, JumpingFirst)

NarwhalCheckNext == CheckNext \/ \E s \in Due : \E p \in Who(s, "Jump") : Jump(p)
=============================================================================
