------------------------ MODULE BairdHashgraphTraces ------------------------
EXTENDS BairdHashgraph, HashgraphTraces
=============================================================================
