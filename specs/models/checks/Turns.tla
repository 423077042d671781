------------------------------- MODULE Turns --------------------------------
(* Processes take turns at making a vertex, and a vertex reaches a process *)
(* only when that process needs it.                                        *)
(*                                                                         *)
(* A turn opens with a proposal. Its block is the plan: the set of         *)
(* vertices to build on. The process gets their history, decides what it   *)
(* can, and makes its vertex. After the last turn everyone gets            *)
(* everything.                                                             *)
EXTENDS LocalDags, Schedules

Plans == SUBSET Id

(* Vertices arrive newest first, and wait in the buffer. Ids rise along    *)
(* edges, so the least can be added.                                       *)
Fetch(p, wanted) ==
  LET missing == wanted \ Received(p)
  IN  IF missing = {} THEN First("Add", p, buffer[p]) ELSE {<<"Receive", p, Max(missing)>>}

(* The last correct process decides nothing until it has everything. The   *)
(* others decide at each turn, on what they have.                          *)
Laggard == Max(Correct)

NoDecisions(p) == {}

CatchUp(Decisions(_)) ==
  LET behind == {p \in Correct : dag[p] # Vertices}
      busy   == {p \in Correct : Decisions(p) # {}}
  IN  IF behind # {} THEN Fetch(Least(behind), Vertices)
      ELSE IF busy # {} THEN Decisions(Least(busy))
      ELSE Finished

(* `openings' are the ways to start the next turn: none after the last.    *)
TurnSteps(openings, Decisions(_), Making(_)) ==
  LET planning == {p \in Correct : queue[p] # <<>>}
      p        == Least(planning)
  IN  IF planning = {} THEN Else(openings, CatchUp(Decisions))
      ELSE Else(Fetch(p, History(Head(queue[p]))),
                Else(IF p = Laggard THEN {} ELSE Decisions(p), {Making(p)}))

AllHaveEverything == \A p \in Correct : dag[p] = Vertices
=============================================================================
