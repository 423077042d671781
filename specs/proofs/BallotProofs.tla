---------------------------- MODULE BallotProofs ----------------------------
(* Casting a ballot obeys the voting rule, and disturbs no earlier ballot  *)
(* or verdict.                                                             *)
EXTENDS VerdictProofs, TableProofs

BallotsKept == Cast \subseteq Cast' /\ \A w \in Cast : ballot'[w] = ballot[w]

LEMMA VotingKept ==
  ASSUME BallotsKept, NEW refs \in SUBSET Cast, NEW c, NEW vote
  PROVE  Voting(refs, c, vote)' = Voting(refs, c, vote)
<1>1. {r \in refs : (c \in ballot'[r].yes) = vote} = {r \in refs : (c \in ballot[r].yes) = vote}
  BY DEF BallotsKept
<1>2. \A S \in SUBSET refs : Voters(S)' = Voters(S) BY DEF BallotsKept, Voters
<1> QED BY <1>1, <1>2, Zenon DEF Voting, Voters

LEMMA BallotKept ==
  ASSUME BallotsOK, BallotsKept, NEW w \in Cast
  PROVE  /\ w \in Cast' /\ FrameOf(w)' = FrameOf(w) /\ ballot'[w] = ballot[w]
         /\ \A c : Backed(w, c)' <=> Backed(w, c)
         /\ \A c, vote : Side(w, c, vote)' = Side(w, c, vote)
<1>1. ballot[w].refs \in SUBSET Cast /\ ballot'[w] = ballot[w] BY DEF BallotsOK, BallotsKept
<1>2. ASSUME NEW c, NEW vote PROVE Side(w, c, vote)' = Side(w, c, vote)
  <2>1. PICK refs \in SUBSET Cast : refs = ballot[w].refs /\ refs = ballot'[w].refs BY <1>1
  <2>2. Voting(refs, c, vote)' = Voting(refs, c, vote) BY VotingKept
  <2> QED BY <2>1, <2>2, Zenon DEF Side, Voting, Voters
<1> QED BY <1>1, <1>2 DEF BallotsKept, FrameOf, Backed

LEMMA VerdictKept ==
  ASSUME BallotsOK, BallotsKept, NEW c \in Cast, NEW vote, DecidedIn(Cast, c, vote)
  PROVE  DecidedIn(Cast, c, vote)'
<1>1. PICK w \in Cast : Decides(w, c, vote) BY DEF DecidedIn
<1>2. /\ w \in Cast' /\ FrameOf(w)' = FrameOf(w) /\ FrameOf(c)' = FrameOf(c)
      /\ Side(w, c, vote)' = Side(w, c, vote)
  BY BallotKept
<1> QED BY <1>1, <1>2 DEF DecidedIn, Decides, Side

LEMMA RuleKept ==
  ASSUME BallotsOK, VotesFollowRule, BallotsKept, NEW w \in Cast, NEW c,
         (FrameOf(w) >= FrameOf(c) + 2)'
  PROVE  FollowsRule(w, c)'
<1>1. /\ FrameOf(w)' = FrameOf(w) /\ ballot'[w] = ballot[w] /\ (Backed(w, c)' <=> Backed(w, c))
      /\ Side(w, c, TRUE)' = Side(w, c, TRUE) /\ Side(w, c, FALSE)' = Side(w, c, FALSE)
  BY BallotKept
<1>2. CASE c \in Cast
  <2>1. FrameOf(c)' = FrameOf(c) BY <1>2, BallotKept
  <2>2. FollowsRule(w, c) BY <1>1, <1>2, <2>1 DEF VotesFollowRule
  <2> QED BY <1>1, <2>1, <2>2 DEF FollowsRule, TossesCoin
<1>3. CASE c \notin Cast
  <2>1. c \notin ballot[w].yes /\ ~Backed(w, c) BY <1>3 DEF BallotsOK, Backed
  <2> QED BY <1>1, <2>1 DEF FollowsRule
<1> QED BY <1>2, <1>3

LEMMA CastingFollowsRule ==
  ASSUME BallotsOK, VotesFollowRule, NEW w, NEW creator \in Proc, NEW frame \in Nat \ {0},
         NEW bit, NEW refs \in SUBSET Cast, NEW first \in SUBSET Cast,
         CastVotes(w, creator, frame, refs, first, bit)
  PROVE  BallotsKept /\ BallotsOK' /\ VotesFollowRule'
<1> DEFINE yes == InFrame(first, frame - 1) \cup
                  {c \in UNION {ballot[r].yes : r \in refs} : LaterVote(frame, refs, bit, c)}
           new == [creator |-> creator, frame |-> frame, refs |-> refs, yes |-> yes]
<1>1. w \notin Cast /\ ballot' = Put(ballot, w, new) BY Zenon DEF CastVotes, Cast
<1>2. yes \subseteq Cast BY DEF BallotsOK, InFrame
<1>3. \A c : c \in yes <=> \/ c \in first /\ FrameOf(c) = frame - 1
                           \/ (\E r \in refs : c \in ballot[r].yes) /\ LaterVote(frame, refs, bit, c)
  BY DEF InFrame
<1> HIDE DEF yes
<1>4. BallotsKept /\ Cast' = Cast \cup {w} /\ ballot'[w] = new
  <2> HIDE DEF new
  <2> QED BY <1>1, PutFacts DEF BallotsKept, Cast
<1>5. BallotsOK' BY <1>2, <1>4 DEF BallotsOK, BallotsKept, FrameOf
<1>6. ASSUME NEW c \in Cast', (FrameOf(w) >= FrameOf(c) + 2)' PROVE FollowsRule(w, c)'
  <2>1. c \in Cast /\ FrameOf(w)' = frame BY <1>4, <1>6 DEF FrameOf
  <2>2. FrameOf(c)' = FrameOf(c) /\ FrameOf(c) # frame - 1
    BY <1>4, <1>6, <2>1 DEF BallotsKept, FrameOf
  <2>3. Backed(w, c)' <=> \E r \in refs : c \in ballot[r].yes BY <1>4 DEF Backed, BallotsKept
  <2>4. ASSUME NEW vote PROVE Side(w, c, vote)' = Voting(refs, c, vote)
    <3>1. ballot'[w].refs = refs BY <1>4
    <3>2. Voting(refs, c, vote)' = Voting(refs, c, vote) BY <1>4, VotingKept
    <3> QED BY <3>1, <3>2, Zenon DEF Side, Voting, Voters
  <2>5. c \in ballot'[w].yes <=> Backed(w, c)' /\ LaterVote(frame, refs, bit, c)
    BY <1>3, <1>4, <2>2, <2>3
  <2> QED BY <2>1, <2>2, <2>4, <2>5 DEF FollowsRule, TossesCoin, LaterVote, Default_LaterVote
<1>7. VotesFollowRule'
  <2>1. \A x \in Cast : \A c : (FrameOf(x) >= FrameOf(c) + 2)' => FollowsRule(x, c)'
    BY <1>4, RuleKept
  <2> QED BY <1>4, <1>6, <2>1 DEF VotesFollowRule
<1> QED BY <1>4, <1>5, <1>7
=============================================================================
