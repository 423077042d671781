---------------------------- MODULE VerdictProofs ----------------------------
(* Virtual voting never reaches both verdicts on a candidate. This is an   *)
(* argument about one table of ballots; VvProofs shows that every          *)
(* reachable table is of this kind.                                        *)
EXTENDS VvOrdering, QuorumProofs

Cast == DOMAIN ballot

BallotsOK ==
  \A w \in Cast :
    /\ ballot[w].creator \in Proc
    /\ FrameOf(w) \in Nat \ {0}
    /\ ballot[w].refs \subseteq Cast
    /\ ballot[w].yes \subseteq Cast

(* The creators of w's references whose vote on c is `vote'.               *)
Side(w, c, vote) == Voting(ballot[w].refs, c, vote)

Backed(w, c) == \E r \in ballot[w].refs : c \in ballot[r].yes

TossesCoin(w, c) ==
  /\ IsCoinRound(FrameOf(w) - FrameOf(c))
  /\ ~IsQuorum(Side(w, c, TRUE))
  /\ ~IsQuorum(Side(w, c, FALSE))

(* The voting rule, with the coin bit left open. It holds also of a        *)
(* candidate that was made after the voter.                                *)
FollowsRule(w, c) ==
  /\ c \in ballot[w].yes => Backed(w, c)
  /\ Backed(w, c) /\ ~TossesCoin(w, c) =>
       (c \in ballot[w].yes <=> StakeOf(Side(w, c, TRUE)) >= StakeOf(Side(w, c, FALSE)))

VotesFollowRule == \A w, c \in Cast : FrameOf(w) >= FrameOf(c) + 2 => FollowsRule(w, c)

SoundBallots == BallotsOK /\ VotesFollowRule /\ WitnessesAreLayered /\ ReferencesAgree

Unanimous(f, c, vote) == \A w \in Cast : FrameOf(w) = f => (c \in ballot[w].yes) = vote

-----------------------------------------------------------------------------
LEMMA SideType ==
  ASSUME BallotsOK, NEW w \in Cast, NEW c, NEW vote
  PROVE  Side(w, c, vote) \in SUBSET Proc /\ StakeOf(Side(w, c, vote)) \in Nat
<1>1. Side(w, c, vote) \in SUBSET Proc BY DEF BallotsOK, Side, Voting, Voters
<1> QED BY <1>1, StakeType, Zenon

LEMMA MajorityWins ==
  ASSUME BallotsOK, VotesFollowRule, NEW w \in Cast, NEW c \in Cast, NEW vote \in BOOLEAN,
         FrameOf(w) >= FrameOf(c) + 2, ~TossesCoin(w, c),
         StakeOf(Side(w, c, vote)) > StakeOf(Side(w, c, ~vote))
  PROVE  (c \in ballot[w].yes) = vote
<1>1. StakeOf(Side(w, c, TRUE)) \in Nat /\ StakeOf(Side(w, c, FALSE)) \in Nat
  BY SideType, Zenon
<1>2. ~Backed(w, c) => Side(w, c, TRUE) = {} BY DEF Backed, Side, Voting, Voters
<1>3. FollowsRule(w, c) BY DEF VotesFollowRule
<1> QED BY <1>1, <1>2, <1>3, StakeOfNone DEF FollowsRule

LEMMA EqualVotesAreQuorum ==
  ASSUME BallotsOK, WitnessesAreLayered, NEW w \in Cast, NEW c, NEW vote \in BOOLEAN,
         FrameOf(w) > 1, \A r \in ballot[w].refs : (c \in ballot[r].yes) = vote
  PROVE  IsQuorum(Side(w, c, vote)) /\ Side(w, c, ~vote) = {}
<1>1. {r \in ballot[w].refs : (c \in ballot[r].yes) = vote} = ballot[w].refs OBVIOUS
<1>2. IsQuorum(Side(w, c, vote)) BY <1>1, Zenon DEF WitnessesAreLayered, Side, Voting, Cast
<1> QED BY <1>2 DEF Side, Voting, Voters

(* A creator has one referenced witness in a frame, and so one vote.       *)
LEMMA SidesAreDisjoint ==
  ASSUME SoundBallots, NEW w \in Cast, NEW x \in Cast, FrameOf(w) = FrameOf(x),
         NEW c, NEW vote \in BOOLEAN
  PROVE  Side(w, c, vote) \cap Side(x, c, ~vote) = {}
<1>1. ASSUME NEW r \in ballot[w].refs, NEW s \in ballot[x].refs,
             ballot[r].creator = ballot[s].creator
      PROVE  r = s
  <2>1. FrameOf(r) = FrameOf(s) BY DEF SoundBallots, WitnessesAreLayered, Cast
  <2> QED BY <1>1, <2>1, Zenon DEF SoundBallots, ReferencesAgree, Cast
<1> QED BY <1>1 DEF Side, Voting, Voters

(* The deciding quorum leaves a stake of at most F for the other side, and *)
(* more than F of it are among the references of any witness of the frame. *)
LEMMA DecisionSwaysItsFrame ==
  ASSUME SoundBallots, NEW w \in Cast, NEW c \in Cast, NEW vote \in BOOLEAN, Decides(w, c, vote)
  PROVE  Unanimous(FrameOf(w), c, vote)
<1> SUFFICES ASSUME NEW x \in Cast, FrameOf(x) = FrameOf(w) PROVE (c \in ballot[x].yes) = vote
  BY DEF Unanimous
<1> DEFINE Q       == Side(w, c, vote)
           R       == Voters(ballot[x].refs)
           with    == Side(x, c, vote)
           against == Side(x, c, ~vote)
<1>1. Q \in SUBSET Proc /\ with \in SUBSET Proc /\ against \in SUBSET Proc
  BY SideType, Zenon DEF SoundBallots
<1>2. R = with \cup against BY DEF Side, Voting, Voters
<1>3. IsQuorum(Q) BY DEF Decides, EnoughToDecide, Default_EnoughToDecide, Side
<1>4. IsQuorum(R)
  <2>1. FrameOf(x) > 1 BY DEF Decides, SoundBallots, BallotsOK
  <2> QED BY <2>1 DEF SoundBallots, WitnessesAreLayered, Cast
<1>5. Q \cap against = {} BY SidesAreDisjoint, Zenon
<1>6. StakeOf(with) > StakeOf(against)
  <2> HIDE DEF Q, R, with, against
  <2>1. R \in SUBSET Proc /\ Q \cap R \in SUBSET Proc /\ Q \cap R \subseteq with BY <1>1, <1>2, <1>5
  <2>2. StakeOf(Q \cap R) >= F + 1 BY <1>1, <1>3, <1>4, <2>1, QuorumsOverlap, Zenon
  <2>3. StakeOf(Q \cap R) <= StakeOf(with) BY <1>1, <2>1, StakeMonotone, Zenon
  <2>4. ~(StakeOf(against) >= F + 1) BY <1>1, <1>3, <1>5, QuorumMeets, Zenon
  <2>5. StakeOf(Q \cap R) \in Nat /\ StakeOf(with) \in Nat /\ StakeOf(against) \in Nat
    BY <1>1, <2>1, StakeType, Zenon
  <2> QED BY <2>2, <2>3, <2>4, <2>5, Resilience
<1>7. FrameOf(x) >= FrameOf(c) + 2 /\ ~TossesCoin(x, c) BY DEF Decides, TossesCoin
<1> QED BY <1>6, <1>7, MajorityWins, Zenon DEF SoundBallots

(* Equal votes are a quorum, so not even a coin round departs from them.   *)
LEMMA UnanimityIsInherited ==
  ASSUME SoundBallots, NEW w \in Cast, NEW c \in Cast, NEW vote \in BOOLEAN,
         FrameOf(w) >= FrameOf(c) + 2, Unanimous(FrameOf(w) - 1, c, vote)
  PROVE  (c \in ballot[w].yes) = vote /\ Side(w, c, ~vote) = {}
<1>1. FrameOf(w) > 1 /\ \A r \in ballot[w].refs : (c \in ballot[r].yes) = vote
  BY DEF SoundBallots, BallotsOK, WitnessesAreLayered, Unanimous, Cast
<1>2. IsQuorum(Side(w, c, vote)) /\ Side(w, c, ~vote) = {}
  BY <1>1, EqualVotesAreQuorum, Zenon DEF SoundBallots
<1>3. ~TossesCoin(w, c) BY <1>2 DEF TossesCoin
<1>4. StakeOf(Side(w, c, vote)) \in Nat BY SideType, Zenon DEF SoundBallots
<1>5. StakeOf(Side(w, c, vote)) > StakeOf(Side(w, c, ~vote))
  BY <1>2, <1>4, StakeOfNone, Resilience, TotalType DEF IsQuorum, QuorumSize
<1> QED BY <1>2, <1>3, <1>5, MajorityWins, Zenon DEF SoundBallots

LEMMA DecisionSwaysLaterFrames ==
  ASSUME SoundBallots, NEW w \in Cast, NEW c \in Cast, NEW vote \in BOOLEAN, Decides(w, c, vote)
  PROVE  \A f \in Nat : f >= FrameOf(w) => Unanimous(f, c, vote)
<1> DEFINE split == {f \in Nat : f >= FrameOf(w) /\ ~Unanimous(f, c, vote)}
<1> SUFFICES ASSUME split # {} PROVE FALSE OBVIOUS
<1>1. PICK f \in split : \A g \in split : f <= g
  <2>1. split \in SUBSET Nat OBVIOUS
  <2> HIDE DEF split
  <2> QED BY <2>1, LeastNat, Zenon
<1>2. FrameOf(w) \in Nat /\ FrameOf(c) \in Nat /\ FrameOf(w) >= FrameOf(c) + 2
  BY DEF SoundBallots, BallotsOK, Decides
<1>3. f # FrameOf(w) BY DecisionSwaysItsFrame, Zenon
<1>4. f - 1 \notin split BY <1>1
<1>5. Unanimous(f - 1, c, vote) /\ f >= FrameOf(c) + 2 BY <1>2, <1>3, <1>4
<1>6. PICK x \in Cast : FrameOf(x) = f /\ (c \in ballot[x].yes) # vote BY DEF Unanimous
<1> QED BY <1>5, <1>6, UnanimityIsInherited, Zenon

THEOREM VerdictsAgree ==
  ASSUME SoundBallots, NEW c \in Cast, DecidedIn(Cast, c, TRUE), DecidedIn(Cast, c, FALSE)
  PROVE  FALSE
<1>1. ASSUME NEW w \in Cast, NEW x \in Cast, NEW vote \in BOOLEAN, FrameOf(w) <= FrameOf(x),
             Decides(w, c, vote), Decides(x, c, ~vote)
      PROVE  FALSE
  <2>1. IsQuorum(Side(w, c, vote)) /\ IsQuorum(Side(x, c, ~vote)) /\ FrameOf(x) >= FrameOf(c) + 2
    BY <1>1 DEF Decides, EnoughToDecide, Default_EnoughToDecide, Side
  <2>2. CASE FrameOf(w) = FrameOf(x)
    <3>1. Side(w, c, vote) \cap Side(x, c, ~vote) = {} BY <2>2, SidesAreDisjoint, Zenon
    <3>2. Side(w, c, vote) \in SUBSET Proc /\ Side(x, c, ~vote) \in SUBSET Proc
      BY SideType, Zenon DEF SoundBallots
    <3>3. StakeOf(Side(w, c, vote) \cap Side(x, c, ~vote)) >= F + 1
      BY <2>1, <3>2, QuorumsOverlap, Zenon
    <3> QED BY <3>1, <3>3, StakeOfNone, Resilience
  <2>3. CASE FrameOf(w) # FrameOf(x)
    <3>1. FrameOf(x) - 1 \in Nat /\ FrameOf(x) - 1 >= FrameOf(w)
      BY <1>1, <2>3 DEF SoundBallots, BallotsOK
    <3>2. Unanimous(FrameOf(x) - 1, c, vote) BY <1>1, <3>1, DecisionSwaysLaterFrames, Zenon
    <3>3. Side(x, c, ~vote) = {} BY <2>1, <3>2, UnanimityIsInherited, Zenon
    <3> QED BY <2>1, <3>3, QuorumNotEmpty, Zenon
  <2> QED BY <2>2, <2>3
<1>2. PICK w \in Cast, x \in Cast : Decides(w, c, TRUE) /\ Decides(x, c, FALSE) BY DEF DecidedIn
<1>3. FrameOf(w) <= FrameOf(x) \/ FrameOf(x) <= FrameOf(w) BY DEF SoundBallots, BallotsOK
<1>4. Decides(w, c, ~FALSE) /\ Decides(x, c, ~TRUE) BY <1>2
<1> QED BY <1>1, <1>2, <1>3, <1>4

(* Two frames up is never a coin round, so a witness there whose           *)
(* references all vote no decides.                                         *)
THEOREM UnbackedIsRejected ==
  ASSUME SoundBallots, NEW w \in Cast, NEW c \in Cast, FrameOf(w) = FrameOf(c) + 2, ~Backed(w, c)
  PROVE  DecidedIn(Cast, c, FALSE)
<1>1. FrameOf(w) > 1 /\ FrameOf(w) - FrameOf(c) = 2 /\ FrameOf(w) >= FrameOf(c) + 2
  BY DEF SoundBallots, BallotsOK
<1>2. \A r \in ballot[w].refs : (c \in ballot[r].yes) = FALSE BY DEF Backed
<1>3. IsQuorum(Side(w, c, FALSE)) BY <1>1, <1>2, EqualVotesAreQuorum DEF SoundBallots
<1>4. ~IsCoinRound(2) BY CoinPeriodAboveTwo DEF IsCoinRound
<1> QED BY <1>1, <1>3, <1>4, Zenon DEF DecidedIn, Decides, EnoughToDecide, Default_EnoughToDecide, Side
=============================================================================
