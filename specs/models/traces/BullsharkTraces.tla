-------------------------- MODULE BullsharkTraces ---------------------------
EXTENDS Bullshark, ReliableGpcTraces

Protocol == "bullshark"

TraceInit == Init

FullInit == Init
=============================================================================
