-------------------------------- MODULE Triad -------------------------------
EXTENDS ReliableGpc, ReliableGpcTraces

TriadWaveLength == 3
TriadThreshold == F + 1

Init == InitWith(CoinsOver(Proc))

Protocol == "triad"
TraceInit == InitWith(SampleLeaders)
FullInit == Init
=============================================================================
