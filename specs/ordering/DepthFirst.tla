----------------------------- MODULE DepthFirst -----------------------------
(* A walk through a graph with a stack. It reads no variable, so equal     *)
(* graphs give equal walks.                                                *)
EXTENDS Integers, FiniteSets, Tables

(* Step k pops a vertex, and pushes in rising order those of its parents   *)
(* that were never pushed. The stack is a set of <<step, vertex>>.         *)
PopOne(parents, walk, k) ==
  LET top == CHOOSE a \in walk.stack : \A b \in walk.stack : b[1] < a[1] \/ (b[1] = a[1] /\ b[2] <= a[2])
      new == parents[top[2]] \ (DOMAIN walk.popped \cup {b[2] : b \in walk.stack})
  IN  IF walk.stack = {} THEN walk
      ELSE [popped |-> Put(walk.popped, top[2], k),
            stack  |-> (walk.stack \ {top}) \cup {<<k, u>> : u \in new}]

(* Vertex -> the step that pops it, for all that `root' has a path to.     *)
(* `parents' maps each vertex to a set of vertices. The sets of one make   *)
(* TLC work out each step once.                                            *)
PopOrder(parents, root) ==
  LET size == Cardinality(DOMAIN parents)
      after[k \in 0..size] ==
        IF k = 0 THEN [popped |-> EmptyTable, stack |-> {<<0, root>>}]
        ELSE CHOOSE next \in {PopOne(parents, walk, k) : walk \in {after[k - 1]}} : TRUE
  IN  after[size].popped
=============================================================================
