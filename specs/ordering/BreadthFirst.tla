---------------------------- MODULE BreadthFirst ----------------------------
(* A walk through a graph with a queue. It reads no variable, so equal     *)
(* graphs give equal walks.                                                *)
EXTENDS Integers, FiniteSets, Sequences, Tables

(* Step k queues those parents of the k-th vertex that were never queued.  *)
VisitOne(parents, list, k) ==
  LET queued   == Values(list)
      IsNew(u) == u \notin queued
  IN  IF k > Len(list) THEN list ELSE list \o SelectSeq(parents[list[k]], IsNew)

(* All that `root' has a path to, as it is queued. `parents' maps each     *)
(* vertex to a sequence of vertices. The sets of one make TLC work out     *)
(* each step once.                                                         *)
VisitOrder(parents, root) ==
  LET size == Cardinality(DOMAIN parents)
      after[k \in 0..size] ==
        IF k = 0 THEN <<root>>
        ELSE CHOOSE next \in {VisitOne(parents, list, k) : list \in {after[k - 1]}} : TRUE
  IN  after[size]

PlaceIn(list, v) == Max({0} \cup {i \in DOMAIN list : list[i] = v})
=============================================================================
