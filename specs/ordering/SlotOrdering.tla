---------------------------- MODULE SlotOrdering ----------------------------
(* Ordering by leader slots. Every round has slots, numbered through from  *)
(* 1, and each slot gets a verdict: the leader that it commits, or a skip. *)
(* A protocol says what decides a slot directly, and what an anchor shows  *)
(* about an earlier slot. Commits are output in the order of their slots,  *)
(* up to the first that is undecided.                                      *)
EXTENDS Faults, Tables

CONSTANT LeadersPerRound

ASSUME SomeSlots == LeadersPerRound \in 1..N

ProtocolOrdering == "leader-slots"

VARIABLES
  verdict,  \* process -> slot -> the leader that it commits, or Skip
  basis,    \* process -> slot -> the slot of the anchor that decided it, or Direct
  output    \* process -> the slot of the last commit that it has output, or 0

orderVars == <<verdict, basis, output>>

Slot == Nat \ {0}

Skip == 0

Direct == 0

RoundOfSlot(s) == ((s - 1) \div LeadersPerRound) + 1

LastSlot(r) == r * LeadersPerRound

Decided(p) == DOMAIN verdict[p]

OrderInit ==
  /\ verdict = [p \in Proc |-> EmptyTable]
  /\ basis = [p \in Proc |-> EmptyTable]
  /\ output = [p \in Proc |-> 0]

(* The first committed slot after s, if all in between are skipped: a set  *)
(* of one slot, or of none.                                                *)
CommitAfter(p, s) ==
  {t \in Decided(p) :
     /\ t > s
     /\ verdict[p][t] # Skip
     /\ \A u \in (s + 1)..(t - 1) : u \in Decided(p) /\ verdict[p][u] = Skip}

Default_AnchorDistance == 3

\* Rule: The least number of rounds from a slot to its anchor.
AnchorDistance == Default_AnchorDistance

AnchorOf(p, s) == CommitAfter(p, LastSlot(RoundOfSlot(s) + AnchorDistance - 1))

(* p gives slot s the verdict v, directly or by its anchor.                *)
GiveVerdict(p, s, v, by) ==
  /\ p \in Correct
  /\ s \in Slot
  /\ s \notin Decided(p)
  /\ IF by = Direct THEN TRUE ELSE by \in AnchorOf(p, s)
  /\ verdict' = [verdict EXCEPT ![p] = Put(@, s, v)]
  /\ basis' = [basis EXCEPT ![p] = Put(@, s, by)]
  /\ UNCHANGED output

(* p outputs its next commit, which is in slot s.                          *)
OutputSlot(p, s) ==
  /\ p \in Correct
  /\ s \in CommitAfter(p, output[p])
  /\ output' = [output EXCEPT ![p] = s]
  /\ UNCHANGED <<verdict, basis>>

-----------------------------------------------------------------------------
(* The contract. No step above is guarded by it: a protocol is checked     *)
(* against it, and SlotAgreement follows from it.                          *)

(* Nobody contradicts a direct verdict.                                    *)
DirectVerdictsStand ==
  \A p, q \in Correct : \A s \in Decided(p) \cap Decided(q) :
    basis[p][s] = Direct => verdict[q][s] = verdict[p][s]

(* One anchor shows everybody the same.                                    *)
AnchorsShowAlike ==
  \A p, q \in Correct : \A s \in Decided(p) \cap Decided(q) :
    LET t == basis[p][s]
    IN  (t # Direct /\ basis[q][s] = t /\ verdict[q][t] = verdict[p][t])
          => verdict[q][s] = verdict[p][s]

SlotContract == DirectVerdictsStand /\ AnchorsShowAlike

-----------------------------------------------------------------------------
(* Two correct processes never differ on a slot. Of the slots on which     *)
(* they did, take the last: neither decided it directly, and they agree on *)
(* all later ones, so they used one anchor.                                *)
SlotAgreement ==
  \A p, q \in Correct : \A s \in Decided(p) \cap Decided(q) : verdict[p][s] = verdict[q][s]
=============================================================================
