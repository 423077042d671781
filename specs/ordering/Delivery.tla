------------------------------ MODULE Delivery ------------------------------
(* The final output of either ordering: a sequence of batches, one for     *)
(* each committed wave or decided frame.                                   *)
EXTENDS Faults, Sequences, Tables

VARIABLE delivered  \* process -> sequence of [anchors: a set, vertices: a sequence]

DeliveryInit == delivered = [p \in Proc |-> <<>>]

Brought(batches) == UNION {Values(batches[i].vertices) : i \in DOMAIN batches}

Before(a, b) == a[1] < b[1] \/ (a[1] = b[1] /\ (a[2] < b[2] \/ (a[2] = b[2] /\ a[3] < b[3])))

(* Keys are triples of numbers, the last of which is the vertex itself.    *)
SortedBy(keys) ==
  LET ranks == {<<Cardinality({b \in keys : Before(b, a)}) + 1, a[3]>> : a \in keys}
  IN  [i \in 1..Cardinality(keys) |-> (CHOOSE r \in ranks : r[1] = i)[2]]

(* The batch that follows `batches': those of `reach' that were not        *)
(* brought before, in the order of their keys.                             *)
NextBatch(batches, anchors, reach, Key(_)) ==
  [anchors |-> anchors, vertices |-> SortedBy({Key(v) : v \in reach \ Brought(batches)})]

DeliverBatch(p, batch) ==
  /\ p \in Correct
  /\ delivered' = [delivered EXCEPT ![p] = Append(@, batch)]

-----------------------------------------------------------------------------
(* No vertex is delivered twice, and each is one of `broadcast'.           *)
DeliveredOnceFrom(broadcast) ==
  \A p \in Correct :
    LET batches == delivered[p]
        places  == UNION {{i} \X DOMAIN batches[i].vertices : i \in DOMAIN batches}
    IN  /\ Cardinality(Brought(batches)) = Cardinality(places)
        /\ Brought(batches) \subseteq broadcast

(* Of two correct processes, one's batches are a prefix of the other's.    *)
TotalOrder ==
  \A p, q \in Correct :
    \A i \in DOMAIN delivered[p] \cap DOMAIN delivered[q] : delivered[p][i] = delivered[q][i]
=============================================================================
