------------------------ MODULE EagerBullsharkTraces ------------------------
EXTENDS EagerBullshark, BullsharkTraces
=============================================================================
