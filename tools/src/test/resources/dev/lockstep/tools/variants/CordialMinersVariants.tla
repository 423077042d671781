------------------------ MODULE CordialMinersVariants -----------------------
EXTENDS CordialMinersTraces

UpToOwnRound(p, id) == Round(id) <= round[p]

AllThatObserve(S, u) == {v \in S : Observes(v, u)}

ThroughKnownOnly(p, w, new) == ChainFrom(p, w, new[w])
=============================================================================
