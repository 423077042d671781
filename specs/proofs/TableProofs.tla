----------------------------- MODULE TableProofs -----------------------------
(* What the operators of Tables give, so that no other proof opens them.   *)
EXTENDS Tables, LibraryFacts

LEMMA EmptyTableKeys == DOMAIN EmptyTable = {}
BY DEF EmptyTable

LEMMA MergeFacts ==
  ASSUME NEW old, NEW new
  PROVE  /\ DOMAIN Merge(old, new) = DOMAIN old \cup DOMAIN new
         /\ \A k \in DOMAIN old : Merge(old, new)[k] = old[k]
         /\ \A k \in DOMAIN new \ DOMAIN old : Merge(old, new)[k] = new[k]
BY DEF Merge, @@

LEMMA PutFacts ==
  ASSUME NEW table, NEW key, NEW value
  PROVE  /\ DOMAIN Put(table, key, value) = DOMAIN table \cup {key}
         /\ Put(table, key, value)[key] = value
         /\ \A k \in DOMAIN table \ {key} : Put(table, key, value)[k] = table[k]
BY DEF Put, @@, :>

LEMMA MaxFacts ==
  ASSUME NEW S \in SUBSET Nat, S # {}, NEW bound \in Nat, \A k \in S : k <= bound
  PROVE  Max(S) \in S /\ \A k \in S : k <= Max(S)
<1>1. \E m \in S : \A k \in S : k <= m BY GreatestNat, Zenon
<1> QED BY <1>1, Zenon DEF Max

LEMMA MaxIs ==
  ASSUME NEW S \in SUBSET Nat, NEW m \in S, \A k \in S : k <= m
  PROVE  Max(S) = m
<1>1. Max(S) \in S /\ \A k \in S : k <= Max(S) BY Zenon DEF Max
<1> QED BY <1>1
=============================================================================
