------------------------------ MODULE VvProofs ------------------------------
(* FameConsistency, for as long as the contract holds.                     *)
(*                                                                         *)
(* Ballots never change, so a verdict that some witness has reached stays  *)
(* reached. The invariant says that all a process has settled rests on     *)
(* such verdicts, and VerdictProofs that they never conflict.              *)
EXTENDS BallotProofs

TablesOK ==
  /\ DOMAIN witnesses = Proc /\ DOMAIN fame = Proc /\ DOMAIN famous = Proc
  /\ \A p \in Proc : Known(p) \subseteq Cast

FameIsDecided ==
  \A p \in Proc : \A c \in DOMAIN fame[p] :
    c \in Cast /\ fame[p][c] \in BOOLEAN /\ DecidedIn(Cast, c, fame[p][c])

(* All of `chosen' are decided famous, and witness w closes the frame:     *)
(* whatever else its references vote for is decided not famous.            *)
IsOutcome(chosen, f) ==
  /\ \A c \in chosen : c \in Cast /\ FrameOf(c) = f /\ DecidedIn(Cast, c, TRUE)
  /\ \E w \in Cast :
       /\ FrameOf(w) = f + 2
       /\ \A c \in Cast \ chosen : FrameOf(c) = f /\ Backed(w, c) => DecidedIn(Cast, c, FALSE)

FramesAreDecided == \A p \in Proc : \A f \in DOMAIN famous[p] : IsOutcome(famous[p][f], f)

VvInv == BallotsOK /\ VotesFollowRule /\ TablesOK /\ FameIsDecided /\ FramesAreDecided

-----------------------------------------------------------------------------
LEMMA OutcomeKept ==
  ASSUME BallotsOK, BallotsKept, NEW chosen, NEW f, IsOutcome(chosen, f)
  PROVE  IsOutcome(chosen, f)'
<1>1. \A w \in Cast : w \in Cast' /\ FrameOf(w)' = FrameOf(w) /\ \A c : Backed(w, c)' <=> Backed(w, c)
  BY BallotKept
<1>2. \A w \in Cast : \A c : Backed(w, c) => c \in Cast BY DEF BallotsOK, Backed
<1>3. \A c \in Cast : /\ DecidedIn(Cast, c, TRUE) => DecidedIn(Cast, c, TRUE)'
                      /\ DecidedIn(Cast, c, FALSE) => DecidedIn(Cast, c, FALSE)'
  BY VerdictKept
<1> QED BY <1>1, <1>2, <1>3 DEF IsOutcome

LEMMA DecisionsKept ==
  ASSUME VvInv, BallotsKept
  PROVE  /\ fame' = fame => FameIsDecided'
         /\ famous' = famous => FramesAreDecided'
<1>1. \A c \in Cast : \A vote : DecidedIn(Cast, c, vote) => c \in Cast' /\ DecidedIn(Cast, c, vote)'
  BY VerdictKept DEF VvInv, BallotsKept
<1>2. \A chosen, f : IsOutcome(chosen, f) => IsOutcome(chosen, f)' BY OutcomeKept DEF VvInv
<1>3. fame' = fame => FameIsDecided'
  BY <1>1 DEF VvInv, FameIsDecided
<1>4. famous' = famous => FramesAreDecided'
  BY <1>2 DEF VvInv, FramesAreDecided
<1> QED BY <1>3, <1>4

LEMMA SameBallots ==
  ASSUME VvInv, ballot' = ballot
  PROVE  BallotsKept /\ Cast' = Cast /\ BallotsOK' /\ VotesFollowRule'
<1>1. BallotsKept /\ Cast' = Cast /\ BallotsOK' BY DEF VvInv, BallotsKept, Cast, BallotsOK, FrameOf
<1> QED BY <1>1, RuleKept DEF VvInv, VotesFollowRule

LEMMA SettleFameKeepsInv ==
  ASSUME VvInv, NEW p \in Proc, NEW c, SettleFame(p, c)
  PROVE  VvInv'
<1>1. PICK verdict \in BOOLEAN :
        DecidedIn(Known(p), c, verdict) /\ fame' = [fame EXCEPT ![p] = Put(fame[p], c, verdict)]
  BY DEF SettleFame
<1>2. c \in Known(p) /\ UNCHANGED <<ballot, witnesses, famous>> BY DEF SettleFame
<1>3. BallotsKept /\ Cast' = Cast /\ BallotsOK' /\ VotesFollowRule' BY <1>2, SameBallots
<1>4. c \in Cast /\ DecidedIn(Cast, c, verdict) BY <1>1, <1>2 DEF VvInv, TablesOK, DecidedIn
<1>5. TablesOK' BY <1>1, <1>2, <1>3 DEF VvInv, TablesOK, Known
<1>6. ASSUME NEW q \in Proc, NEW d \in DOMAIN fame'[q]
      PROVE  d \in Cast /\ fame'[q][d] \in BOOLEAN /\ DecidedIn(Cast, d, fame'[q][d])
  <2>1. (d = c /\ fame'[q][d] = verdict) \/ (d \in DOMAIN fame[q] /\ fame'[q][d] = fame[q][d])
    BY <1>1, PutFacts DEF VvInv, TablesOK
  <2> QED BY <1>4, <2>1 DEF VvInv, FameIsDecided
<1>7. FameIsDecided'
  BY <1>2, <1>3, <1>6 DEF FameIsDecided, DecidedIn, Decides, Voting, Voters, FrameOf
<1>8. FramesAreDecided' BY <1>2, <1>3, DecisionsKept
<1> QED BY <1>3, <1>5, <1>7, <1>8 DEF VvInv

(* p knows all that the closing witness's references vote for, and has     *)
(* decided all it knows of the frame.                                      *)
LEMMA SettleFrameKeepsInv ==
  ASSUME VvInv, KnowsHistory, NEW p \in Proc, NEW f, SettleFrame(p, f)
  PROVE  VvInv'
<1> DEFINE chosen == {c \in InFrame(Known(p), f) : fame[p][c]}
<1>1. /\ p \in Correct /\ InFrame(Known(p), f) \subseteq DOMAIN fame[p] /\ IsClosedIn(Known(p), f)
      /\ UNCHANGED <<ballot, witnesses, fame>>
  BY DEF SettleFrame
<1>2. famous' = [famous EXCEPT ![p] = Put(famous[p], f, chosen)] BY Zenon DEF SettleFrame
<1>3. BallotsKept /\ Cast' = Cast /\ BallotsOK' /\ VotesFollowRule' BY <1>1, SameBallots
<1>4. IsOutcome(chosen, f)
  <2>1. PICK w \in Known(p) : FrameOf(w) = f + 2 BY <1>1 DEF IsClosedIn
  <2>2. w \in Cast BY DEF VvInv, TablesOK
  <2>3. \A c : Backed(w, c) => c \in Known(p) BY <1>1 DEF KnowsHistory, Backed
  <2>4. \A c \in InFrame(Known(p), f) :
          c \in Cast /\ IF fame[p][c] THEN DecidedIn(Cast, c, TRUE) ELSE DecidedIn(Cast, c, FALSE)
    BY <1>1 DEF VvInv, FameIsDecided
  <2> QED BY <2>1, <2>2, <2>3, <2>4 DEF IsOutcome, InFrame
<1> HIDE DEF chosen
<1>5. TablesOK' BY <1>1, <1>2, <1>3 DEF VvInv, TablesOK, Known
<1>6. ASSUME NEW q \in Proc, NEW g \in DOMAIN famous'[q] PROVE IsOutcome(famous[q][g], g)'
  <2>1. PICK S : S = famous'[q][g] OBVIOUS
  <2>2. (g = f /\ S = chosen) \/ (g \in DOMAIN famous[q] /\ S = famous[q][g])
    BY <1>2, <2>1, PutFacts DEF VvInv, TablesOK
  <2>3. IsOutcome(S, g) BY <1>4, <2>2 DEF VvInv, FramesAreDecided
  <2>4. IsOutcome(S, g)' BY <1>3, <2>3, OutcomeKept DEF VvInv
  <2> QED BY <2>1, <2>4 DEF IsOutcome
<1>7. FameIsDecided' BY <1>1, <1>3, DecisionsKept
<1> QED BY <1>3, <1>5, <1>6, <1>7 DEF VvInv, FramesAreDecided

LEMMA VvStep == ASSUME VvInv, KnowsHistory, [OrderNext]_<<faulty, orderVars>> PROVE VvInv'
<1>1. ASSUME NEW w \in Nat, NEW creator \in Proc, NEW frame \in Nat \ {0}, NEW bit \in BOOLEAN,
             NEW refs \in SUBSET Cast, NEW first \in SUBSET Cast,
             CastVotes(w, creator, frame, refs, first, bit)
      PROVE  VvInv'
  <2>1. BallotsKept /\ BallotsOK' /\ VotesFollowRule' BY <1>1, CastingFollowsRule DEF VvInv
  <2>2. UNCHANGED <<witnesses, fame, famous>> BY <1>1 DEF CastVotes
  <2>3. TablesOK' BY <2>1, <2>2 DEF VvInv, TablesOK, Known, BallotsKept
  <2> QED BY <2>1, <2>2, <2>3, DecisionsKept DEF VvInv
<1>2. ASSUME NEW p \in Proc, NEW w, LearnWitness(p, w) PROVE VvInv'
  <2>1. UNCHANGED <<ballot, fame, famous>> BY <1>2 DEF LearnWitness
  <2>2. TablesOK' BY <1>2, PutFacts DEF VvInv, TablesOK, Known, LearnWitness, Cast
  <2> QED BY <2>1, <2>2, SameBallots, DecisionsKept DEF VvInv
<1>3. CASE UNCHANGED orderVars
  <2>1. TablesOK' BY <1>3 DEF VvInv, TablesOK, Known, Cast, orderVars
  <2> QED BY <1>3, <2>1, SameBallots, DecisionsKept DEF VvInv, orderVars
<1> QED BY <1>1, <1>2, <1>3, SettleFameKeepsInv, SettleFrameKeepsInv DEF OrderNext, Cast

(* Were c chosen by one and not the other, it would be decided both ways:  *)
(* if the other's closing witness does not back c, that witness rejects it.*)
LEMMA OutcomeIsUnique ==
  ASSUME SoundBallots, NEW f, NEW S, IsOutcome(S, f), NEW T, IsOutcome(T, f)
  PROVE  S \subseteq T
<1> SUFFICES ASSUME NEW c \in S, c \notin T PROVE FALSE OBVIOUS
<1>1. c \in Cast /\ FrameOf(c) = f /\ DecidedIn(Cast, c, TRUE) BY DEF IsOutcome
<1>2. PICK w \in Cast : FrameOf(w) = f + 2 /\ (Backed(w, c) => DecidedIn(Cast, c, FALSE))
  BY <1>1 DEF IsOutcome
<1> QED BY <1>1, <1>2, UnbackedIsRejected, VerdictsAgree

LEMMA VvInitially == OrderInit => VvInv
BY EmptyTableKeys DEF OrderInit, VvInv, BallotsOK, VotesFollowRule, TablesOK, FameIsDecided,
                      FramesAreDecided, Cast, Known

THEOREM FameConsistencyHolds == OrderSpec /\ []VvContract => []FameConsistency
<1>1. VvInv /\ VvContract /\ [OrderNext]_<<faulty, orderVars>> => VvInv' BY VvStep DEF VvContract
<1>2. VvInv /\ VvContract => FameConsistency
  <2> SUFFICES ASSUME VvInv, VvContract, NEW p \in Proc, NEW q \in Proc,
                      NEW f \in DOMAIN famous[p] \cap DOMAIN famous[q]
               PROVE  famous[p][f] = famous[q][f]
    BY DEF FameConsistency, Correct
  <2>1. SoundBallots BY DEF VvInv, VvContract, SoundBallots
  <2>2. IsOutcome(famous[p][f], f) /\ IsOutcome(famous[q][f], f) BY DEF VvInv, FramesAreDecided
  <2> QED BY <2>1, <2>2, OutcomeIsUnique, Zenon
<1> QED BY <1>1, <1>2, VvInitially, PTL DEF OrderSpec
=============================================================================
