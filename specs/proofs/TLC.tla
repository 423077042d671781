--------------------------------- MODULE TLC ---------------------------------
(* The specs use two operators of the standard module TLC. The prover      *)
(* knows their names but not their meaning, so it reads this module in the *)
(* standard one's place. Keep this folder off the model checker's path.    *)

key :> value == [k \in {key} |-> value]

first @@ second ==
  [k \in DOMAIN first \cup DOMAIN second |-> IF k \in DOMAIN first THEN first[k] ELSE second[k]]
=============================================================================
