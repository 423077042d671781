---------------------------- MODULE VvOrdering ----------------------------
(* Ordering by virtual voting. It knows only witnesses: each has a creator *)
(* and a frame, and references witnesses of the frame before. A protocol   *)
(* says what a witness is, and supplies its first votes and its coin bit.  *)
EXTENDS Faults, Tables

ProtocolOrdering == "virtual-voting"

CONSTANT CoinPeriod

ASSUME CoinPeriodAboveTwo == CoinPeriod \in Nat /\ CoinPeriod > 2

VARIABLES
  ballot,     \* witness -> [creator, frame, refs, yes]; yes: the candidates it votes for
  witnesses,  \* process -> witness -> its frame, for the witnesses it has
  fame,       \* process -> witness -> whether it is famous, once decided
  famous      \* process -> frame -> its famous witnesses, once decided

orderVars == <<ballot, witnesses, fame, famous>>

Known(p) == DOMAIN witnesses[p]

FrameOf(w) == ballot[w].frame

Voters(S) == {ballot[w].creator : w \in S}

InFrame(S, f) == {w \in S : FrameOf(w) = f}

OrderInit ==
  /\ ballot = EmptyTable
  /\ witnesses = [p \in Proc |-> EmptyTable]
  /\ fame = [p \in Proc |-> EmptyTable]
  /\ famous = [p \in Proc |-> EmptyTable]

-----------------------------------------------------------------------------
(* Votes depend on the voter's history alone, so they are cast once, when  *)
(* the witness is made. A candidate outside that history gets no from all  *)
(* of it, and so needs no entry.                                           *)

(* The creators of those of `refs' whose vote on c is `vote'.              *)
Voting(refs, c, vote) == Voters({r \in refs : (c \in ballot[r].yes) = vote})

IsCoinRound(distance) == distance % CoinPeriod = 0

(* The vote on c of a witness at least two frames above it: that of the    *)
(* greater stake, and yes on a tie.                                        *)
Default_LaterVote(frame, refs, bit, c) ==
  LET yes == Voting(refs, c, TRUE)
      no  == Voting(refs, c, FALSE)
  IN  IF IsCoinRound(frame - FrameOf(c)) /\ ~IsQuorum(yes) /\ ~IsQuorum(no)
      THEN bit
      ELSE StakeOf(yes) >= StakeOf(no)

\* Rule: The vote on an older witness c, for which at least one of the references voted.
LaterVote(frame, refs, bit, c) == Default_LaterVote(frame, refs, bit, c)

(* A witness is made. It votes for those of the frame before that are in   *)
(* `first', and by the rule above on all older ones.                       *)
CastVotes(w, creator, frame, refs, first, bit) ==
  /\ w \notin DOMAIN ballot
  /\ ballot' = Put(ballot, w,
       [creator |-> creator, frame |-> frame, refs |-> refs,
        yes |-> InFrame(first, frame - 1) \cup
                {c \in UNION {ballot[r].yes : r \in refs} : LaterVote(frame, refs, bit, c)}])
  /\ UNCHANGED <<witnesses, fame, famous>>

Default_EnoughToDecide(voters) == IsQuorum(voters)

\* Rule: Whether equal votes of these processes decide fame.
EnoughToDecide(voters) == Default_EnoughToDecide(voters)

(* Outside coin rounds, a quorum of equal votes decides.                   *)
Decides(w, c, verdict) ==
  /\ FrameOf(w) >= FrameOf(c) + 2
  /\ ~IsCoinRound(FrameOf(w) - FrameOf(c))
  /\ EnoughToDecide(Voting(ballot[w].refs, c, verdict))

DecidedIn(S, c, verdict) == \E w \in S : Decides(w, c, verdict)

(* With a witness two frames above f, none that comes later can be famous. *)
IsClosedIn(S, f) == \E w \in S : FrameOf(w) = f + 2

-----------------------------------------------------------------------------
LearnWitness(p, w) ==
  /\ w \in DOMAIN ballot
  /\ witnesses' = [witnesses EXCEPT ![p] = Put(@, w, FrameOf(w))]
  /\ UNCHANGED <<ballot, fame, famous>>

SettleFame(p, c) ==
  /\ p \in Correct
  /\ c \in Known(p)
  /\ c \notin DOMAIN fame[p]
  /\ \E verdict \in BOOLEAN :
       /\ DecidedIn(Known(p), c, verdict) = TRUE
       /\ fame' = [fame EXCEPT ![p] = Put(@, c, verdict)]
  /\ UNCHANGED <<ballot, witnesses, famous>>

(* Frames may be decided in any order.                                     *)
SettleFrame(p, f) ==
  /\ p \in Correct
  /\ f \notin DOMAIN famous[p]
  /\ InFrame(Known(p), f) \subseteq DOMAIN fame[p]
  /\ IsClosedIn(Known(p), f) = TRUE
  /\ famous' = [famous EXCEPT ![p] = Put(@, f, {c \in InFrame(Known(p), f) : fame[p][c]})]
  /\ UNCHANGED <<ballot, witnesses, fame>>

OrderNext ==
  \/ \E w \in Nat, creator \in Proc, frame \in Nat \ {0}, bit \in BOOLEAN :
       \E refs, first \in SUBSET DOMAIN ballot :
         CastVotes(w, creator, frame, refs, first, bit) /\ UNCHANGED faulty
  \/ \E p \in Proc :
       \/ \E w \in Nat : (LearnWitness(p, w) \/ SettleFame(p, w)) /\ UNCHANGED faulty
       \/ \E f \in Nat \ {0} : SettleFrame(p, f) /\ UNCHANGED faulty
       \/ TurnByzantine(p) /\ UNCHANGED orderVars

OrderSpec == FaultsInit /\ OrderInit /\ [][OrderNext]_<<faulty, orderVars>>

-----------------------------------------------------------------------------
(* The contract. No step above is guarded by it: a protocol is checked     *)
(* against it, and FameConsistency holds as long as it has held.           *)

(* A witness references a quorum of the frame before.                      *)
WitnessesAreLayered ==
  \A w \in DOMAIN ballot :
    /\ \A r \in ballot[w].refs : FrameOf(r) = FrameOf(w) - 1
    /\ FrameOf(w) > 1 => IsQuorum(Voters(ballot[w].refs))

(* Reference consistency: one witness at most is referenced per creator    *)
(* and frame.                                                              *)
ReferencesAgree ==
  LET referenced == UNION {ballot[w].refs : w \in DOMAIN ballot}
  IN  \A r, s \in referenced :
        (FrameOf(r) = FrameOf(s) /\ ballot[r].creator = ballot[s].creator) => r = s

(* A process has whatever its witnesses reference or vote for.             *)
KnowsHistory ==
  \A p \in Correct : \A w \in Known(p) : ballot[w].refs \cup ballot[w].yes \subseteq Known(p)

VvContract == WitnessesAreLayered /\ ReferencesAgree /\ KnowsHistory

-----------------------------------------------------------------------------
(* Correct processes that have both decided a frame agree on who is famous.*)
FameConsistency ==
  \A p, q \in Correct :
    \A f \in DOMAIN famous[p] \cap DOMAIN famous[q] : famous[p][f] = famous[q][f]
=============================================================================
