---------------------------- MODULE GpcOrdering ----------------------------
(* Ordering by a global perfect coin. It knows only the wave DAG: which    *)
(* waves' leaders a process has, and which earlier leaders each relates    *)
(* to. A protocol says what a leader is, what relates, and when to decide. *)
(* Waves are committed in rising order, so a set of them is a sequence.    *)
EXTENDS Faults, Tables

ProtocolOrdering == "gpc"

VARIABLES
  waveDag,    \* process -> wave -> [edges, chain], for the leaders it has
  committed,  \* process -> the waves whose leaders it has committed
  direct      \* process -> those of them that it decided itself

orderVars == <<waveDag, committed, direct>>

Wave == Nat \ {0}

Known(p) == DOMAIN waveDag[p]

Edges(p, w) == waveDag[p][w].edges

LastDecided(p) == Max(committed[p] \cup {0})

OrderInit ==
  /\ waveDag = [p \in Proc |-> EmptyTable]
  /\ committed = [p \in Proc |-> {}]
  /\ direct = [p \in Proc |-> {}]

(* Wave w, the latest earlier wave that it relates to, the latest that     *)
(* that one relates to, and so on to the start.                            *)
ChainFrom(p, w, edges) ==
  LET earlier == edges \cap Known(p)
  IN  {w} \cup (IF earlier = {} THEN {} ELSE waveDag[p][Max(earlier)].chain)

(* The same for one of several leaders that p learns at once. In Cordial   *)
(* Miners, a leader that is a quorum alone may come with the one before    *)
(* it.                                                                     *)
ChainAmongNew(p, w, new) ==
  LET earlier == new[w] \cap (Known(p) \cup DOMAIN new)
  IN  IF earlier = {} \/ Max(earlier) \in Known(p) THEN ChainFrom(p, w, new[w])
      ELSE {w} \cup ChainFrom(p, Max(earlier), new[Max(earlier)])

(* p comes to have some leaders: `new' maps their waves to their edges.    *)
LearnLeaders(p, new) ==
  /\ waveDag' = [waveDag EXCEPT ![p] =
       Merge(@, [w \in DOMAIN new |-> [edges |-> new[w], chain |-> ChainAmongNew(p, w, new)]])]
  /\ UNCHANGED <<committed, direct>>

(* p decides wave w: it commits w's chain, down to its last decided wave.  *)
DecideWave(p, w) ==
  /\ p \in Correct
  /\ w \in Known(p)
  /\ \E last \in {LastDecided(p)} :
       /\ w > last
       /\ committed' = [committed EXCEPT ![p] = @ \cup {u \in waveDag[p][w].chain : u > last}]
  /\ direct' = [direct EXCEPT ![p] = @ \cup {w}]
  /\ UNCHANGED waveDag

(* The wave that p committed k-th.                                         *)
NthCommitted(p, k) == CHOOSE w \in committed[p] : Cardinality({u \in committed[p] : u <= w}) = k

OrderNext ==
  \E p \in Proc :
    \/ \E waves \in SUBSET Wave : \E new \in [waves -> SUBSET Wave] :
         LearnLeaders(p, new) /\ UNCHANGED faulty
    \/ \E w \in Wave : DecideWave(p, w) /\ UNCHANGED faulty
    \/ TurnByzantine(p) /\ UNCHANGED orderVars

OrderSpec == FaultsInit /\ OrderInit /\ [][OrderNext]_<<faulty, orderVars>>

-----------------------------------------------------------------------------
(* The contract. No step above is guarded by it: a protocol is checked     *)
(* against it, and the two invariants below hold as long as it has held.   *)

(* A leader relates only to earlier leaders, which p had before it. (Had   *)
(* one come later, the chain would not be the one that the edges give.)    *)
EdgesGoBack ==
  \A p \in Correct : \A w \in Known(p) :
    /\ \A u \in Edges(p, w) : u < w /\ u \in Known(p)
    /\ waveDag[p][w].chain = ChainFrom(p, w, Edges(p, w))

(* All processes see the same edges for a leader.                          *)
EdgesAgree ==
  \A p, q \in Correct : \A w \in Known(p) \cap Known(q) : Edges(p, w) = Edges(q, w)

(* Every later leader relates to a leader that anyone has decided.         *)
DecidedIsReached ==
  \A p, q \in Correct : \A u \in direct[p], w \in Known(q) : u < w => u \in Edges(q, w)

GpcContract == EdgesGoBack /\ EdgesAgree /\ DecidedIsReached

-----------------------------------------------------------------------------
(* Of two correct processes, one's leaders are a prefix of the other's.    *)
LeaderConsistency ==
  \A p, q \in Correct :
    LET last == LastDecided(p)
    IN  last <= LastDecided(q) => committed[p] = {w \in committed[q] : w <= last}

(* A decision only extends the earlier ones: followed to the very start,   *)
(* the chain of the last decided wave is just what was committed.          *)
LeaderMonotonicity ==
  \A p \in Correct : committed[p] # {} => committed[p] = waveDag[p][LastDecided(p)].chain
=============================================================================
