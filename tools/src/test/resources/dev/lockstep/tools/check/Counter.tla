------------------------------ MODULE Counter ------------------------------
EXTENDS Naturals, TLC

CONSTANTS Top, Limit

VARIABLES x, y

Init == x = 0 /\ y = 0

Raise(by) == x + by <= Top /\ x' = x + by /\ UNCHANGED y

Follow == y < x /\ y' = y + 1 /\ UNCHANGED x

Next == (\E by \in {1, 2} : Raise(by)) \/ Follow

Spec == Init /\ [][Next]_<<x, y>>

Bounded == y <= Limit

Arrives == <>(y = Top)

Slowly == [][x' <= x + 1]_x

Asserted == Assert(y < 1, "y moved")

Undefined == y < 2 \/ <<1>>[y] = 1
=============================================================================
