------------------------------ MODULE JobQueue ------------------------------
(* A bounded queue of jobs, each handed to the worker that has been idle the longest. *)
EXTENDS Naturals, Sequences, FiniteSets

CONSTANTS Jobs, Workers, Capacity

VARIABLES
  waiting,  \* jobs in the order in which they will run
  idle,     \* workers, longest idle first
  running,  \* the job of each busy worker
  done

vars == <<waiting, idle, running, done>>

Known == {waiting[i] : i \in DOMAIN waiting} \cup {running[w] : w \in DOMAIN running} \cup done
Release(w) == /\ running' = [v \in DOMAIN running \ {w} |-> running[v]]
              /\ idle' = Append(idle, w)

Init == waiting = <<>> /\ idle = [w \in 1..Workers |-> w] /\ running = <<>> /\ done = {}

(* A job is taken once, and only while there is room. *)
Submit(job) ==
  /\ job \notin Known
  /\ Len(waiting) < Capacity
  /\ waiting' = Append(waiting, job)
  /\ UNCHANGED <<idle, running, done>>

Finish(worker) ==
  /\ worker \in DOMAIN running
  /\ done' = done \cup {running[worker]}
  /\ Release(worker)
  /\ UNCHANGED waiting

(* A job that failed keeps its turn, even if the queue is full. *)
Fail(worker) ==
  /\ worker \in DOMAIN running
  /\ waiting' = <<running[worker]>> \o waiting
  /\ Release(worker)
  /\ UNCHANGED done

(* The queue does this by itself, as part of whichever call made it possible. *)
Dispatch ==
  /\ waiting # <<>> /\ idle # <<>>
  /\ running' = [w \in DOMAIN running \cup {Head(idle)} |->
                   IF w = Head(idle) THEN Head(waiting) ELSE running[w]]
  /\ waiting' = Tail(waiting)
  /\ idle' = Tail(idle)
  /\ UNCHANGED done

Calls == \/ \E job \in Jobs : Submit(job)
         \/ \E worker \in 1..Workers : Finish(worker) \/ Fail(worker)

Next == Calls \/ Dispatch

(* No job is in two places. *)
OnePlaceEach == Cardinality(Known) = Len(waiting) + Cardinality(DOMAIN running) + Cardinality(done)

(* For Lockstep: what needs no call, which calls to try when disabled, and when to stop. *)
InternalActions == {"Dispatch"}
Attempts == Calls
Goal == done = Jobs
=============================================================================
