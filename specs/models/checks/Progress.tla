------------------------------ MODULE Progress ------------------------------
(* A model must not be safe by doing nothing.                              *)
EXTENDS Turns, Delivery

(* No run finishes before every process that decides early has delivered a *)
(* vertex. With no deadlock, every run finishes.                           *)
DeliveredUnless(due) ==
  \/ ~AllHaveEverything
  \/ \A p \in Correct \ {Laggard} : Brought(delivered[p]) # {}
  \/ ~(Finished \subseteq due)
=============================================================================
