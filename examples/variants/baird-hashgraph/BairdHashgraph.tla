--------------------------- MODULE BairdHashgraph ---------------------------
(* Hashgraph with strongly seeing as in Baird's paper (2016). It is        *)
(* stricter than the bundled rule once an event knows of a fork.           *)
EXTENDS Hashgraph

(* e must see the witness, and each of the events through which it does.   *)
(* So the creators that e has caught forking count on neither side.        *)
BairdStronglySeen(e, ancestors, forkers, f) ==
  LET Seers(w) == {e.creator} \cup Creators({x \in ancestors : Frame(x) >= f /\ Sees(x, w)})
  IN  {w \in Default_StronglySeen(e, ancestors, forkers, f) :
         Creator(w) \notin forkers /\ EnoughSeers(Seers(w) \ forkers)}
=============================================================================
