---------------------------- MODULE HeadElection ----------------------------
(* Each round elects one of its vertices as its head. Later vertices vote  *)
(* on every candidate, and where their parents disagree they fall back on  *)
(* a common vote, which is fixed in advance and takes the place of a coin. *)
EXTENDS ChainedStructured

ProtocolOrdering == "head-election"

VARIABLES
  yes,   \* vertex -> those of earlier rounds that it votes for; it votes against all others
  heads  \* process -> the heads of rounds 0, 1, ...

orderVars == <<yes, heads>>

OrderInit == yes = EmptyTable /\ heads = [p \in Proc |-> <<>>]

Default_CommonVote(distance) == IF distance <= 4 THEN distance # 3 ELSE distance % 2 = 1

\* Rule: The common vote of the vertices that are this many rounds, 2 or more, above a candidate.
CommonVote(distance) == Default_CommonVote(distance)

(* A vertex of round r votes for its strong parents. On older candidates   *)
(* it follows them if they all agree, and else casts the common vote.      *)
VotesOf(r, strong) ==
  LET backed   == UNION {yes[u] : u \in strong}
      disputed == UNION {backed \ yes[u] : u \in strong}
  IN  strong \cup (backed \ {c \in disputed : ~CommonVote(r - Round(c))})

CastVotes(id, v) == yes' = Put(yes, id, VotesOf(v.round, v.strong)) /\ UNCHANGED heads

Voting(S, c, vote) == {u \in S : (c \in yes[u]) = vote}

Default_EnoughToDecide(S) == HasQuorum(S)

\* Rule: Whether a vertex decides if these of its strong parents cast its common vote.
EnoughToDecide(S) == Default_EnoughToDecide(S)

(* The vertices of S in round r that decide candidate c so.                *)
Deciders(S, r, c, verdict) ==
  IF r < Round(c) + 3 \/ CommonVote(r - Round(c)) # verdict THEN {}
  ELSE {v \in InRound(S, r) : EnoughToDecide(Voting(Strong(v), c, verdict))}

(* The rounds that have vertices are 0 up to this one.                     *)
LastRound == Cardinality(DOMAIN layer) - 1

DecidedIn(S, c, verdict) == \E r \in (Round(c) + 3)..LastRound : Deciders(S, r, c, verdict) # {}

Default_Precedes(a, b) == a < b

\* Rule: Whether candidate a is considered before b. It must be a strict total order.
Precedes(a, b) == Default_Precedes(a, b)

(* A candidate that S lacks cannot upset this: S has a vertex three rounds *)
(* above it, which does not observe it and so decides against it.          *)
IsHeadIn(S, c) ==
  /\ DecidedIn(S, c, TRUE)
  /\ \A a \in InRound(S, Round(c)) : Precedes(a, c) => DecidedIn(S, a, FALSE)

(* Rounds elect strictly in order. The earliest yes is four rounds up.     *)
Candidates(p) ==
  IF InRound(dag[p], Len(heads[p]) + 4) = {} THEN {} ELSE InRound(dag[p], Len(heads[p]))

ElectHead(p, id) ==
  /\ p \in Correct
  /\ id \in Candidates(p)
  /\ IsHeadIn(dag[p], id)
  /\ heads' = [heads EXCEPT ![p] = Append(@, id)]
  /\ UNCHANGED yes

-----------------------------------------------------------------------------
(* Whatever lets u decide, v has heard from one of those parents. So v     *)
(* casts the common vote too, and from then on nobody votes otherwise.     *)
HearsDeciders(u, v) == ~EnoughToDecide(Strong(u) \ Strong(v))

ElectionContract == \A r \in DOMAIN layer : \A u, v \in layer[r] : HearsDeciders(u, v)

HasOneVerdict(c) == ~(DecidedIn(Vertices, c, TRUE) /\ DecidedIn(Vertices, c, FALSE))

VerdictAgreement == \A c \in Vertices : HasOneVerdict(c)

(* No round loses all its candidates.                                      *)
CandidateRemains == \A r \in DOMAIN layer : \E c \in layer[r] : ~DecidedIn(Vertices, c, FALSE)

HeadAgreement ==
  \A p, q \in Correct : \A i \in DOMAIN heads[p] \cap DOMAIN heads[q] : heads[p][i] = heads[q][i]
=============================================================================
