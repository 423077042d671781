------------------------------- MODULE Tables -------------------------------
(* Functions that grow one key at a time, and two helpers on sets.         *)
EXTENDS Integers, TLC

EmptyTable == [k \in {} |-> {}]

Put(table, key, value) == (key :> value) @@ table

(* Where both have a key, the old entry stays.                             *)
Merge(old, new) == old @@ new

Max(S) == CHOOSE x \in S : \A y \in S : y <= x

Values(f) == {f[k] : k \in DOMAIN f}
=============================================================================
