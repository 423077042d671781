-------------------------- MODULE HashgraphVariants -------------------------
EXTENDS HashgraphTraces

AnyAncestor(e, ancestors, forkers, f) == WitnessesOf(ancestors, f)
=============================================================================
