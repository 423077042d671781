-------------------- MODULE UnreliableUnstructuredCheck ---------------------
(* Byzantine process N makes two first events. From each, gossip goes from *)
(* process to process, and tries to reach a witness that strongly sees it. *)
EXTENDS GossipTurns

CONSTANTS FirstChain, SecondChain  \* how many events follow each of the two

(* A Byzantine process keeps to the branch that its partner has heard of.  *)
Speak(p) ==
  LET own == By(Vertices, p)
  IN  IF p \in Correct THEN Proposal(p)
      ELSE Forgery(p, IF own = {} THEN None ELSE Max({Least(own)} \cup (own \cap past[Newest])))

(* Correct processes are alike, so they first speak in rising order.       *)
InOrder(p) == p \in Correct => \A q \in Correct : q < p => Cardinality(By(Vertices, q)) > 1

Gossip ==
  LET others == Proc \ {NewestCreator}
  IN  IF Newest < N THEN {Speak(Newest + 1)}
      ELSE IF Newest < N + FirstChain THEN {Speak(p) : p \in {p \in others : InOrder(p)}}
      ELSE IF Newest = N + FirstChain THEN {Forgery(N, None)}
      ELSE IF Newest <= N + FirstChain + SecondChain THEN {Speak(p) : p \in others}
      ELSE {}

Garbling == IF Newest = N /\ DOMAIN malformed = {} THEN {<<"Garble", N, 999, Made(N, N, None)>>} ELSE {}

Rest(p) == UNCHANGED dagVars

CheckNext ==
  \E s \in TurnSteps(Else(Corruptions, Else(Garbling, Gossip)), NoDecisions, Creating) :
    \/ \E p \in Who(s, "Propose") : QueueBlock(p, s[3])
    \/ \E p \in Who(s, "Create")  : MakeEvent(p, s[3], s[4], s[5])
    \/ \E p \in Who(s, "Receive") : ReceiveVertex(p, s[3])
    \/ \E p \in Who(s, "Add")     : AddVertex(p, s[3])
    \/ \E p \in Who(s, "Corrupt") : CorruptProcess(p)
    \/ \E p \in Who(s, "Forge")   : ForgeVertex(p, s[3], s[4])
    \/ \E p \in Who(s, "Garble")  : GarbleVertex(p, s[3], s[4])
    \/ \E p \in Who(s, "Rest")    : Rest(p)

HiddenVariables == {"past"}
=============================================================================
