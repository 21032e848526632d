---- MODULE Tuned ----
\* The system of busy.tspec, written by hand to be as quick as TLC allows: plain variables, one for both the
\* number of calls and the point, messages without names or unread fields, and nothing remembered for longer
\* than it is needed. It does not record which rules fire or which queues fill.
EXTENDS Naturals, Sequences

CONSTANTS References, MostCalls, Capacity

VARIABLES listener, offer, call, calls, watched, joined, down, up

\* An offer or a join is <<call, point>>.
None == <<>>
Cleared == <<>>

Init ==
  /\ listener = "Idle" /\ offer = None
  /\ call = 0 /\ calls = 0 /\ watched = FALSE /\ joined = FALSE
  /\ down = <<>> /\ up = <<>>

StartCall ==
  /\ call = 0 /\ calls < MostCalls
  /\ calls' = calls + 1
  /\ call' \in References
  /\ \/ watched' = TRUE /\ Len(down) < Capacity /\ down' = Append(down, <<call', calls'>>)
     \/ UNCHANGED <<watched, down>>
  /\ UNCHANGED <<listener, offer, joined, up>>

EndCall ==
  /\ call # 0
  /\ IF watched THEN Len(down) < Capacity /\ down' = Append(down, Cleared) ELSE UNCHANGED down
  /\ call' = 0 /\ watched' = FALSE /\ joined' = FALSE
  /\ UNCHANGED <<listener, offer, calls, up>>

SwitchReceives ==
  /\ up # <<>>
  /\ up' = Tail(up)
  /\ joined' = (joined \/ Head(up) = <<call, calls>>)
  /\ UNCHANGED <<listener, offer, call, calls, watched, down>>

Listen ==
  /\ listener = "Invited" /\ Len(up) < Capacity
  /\ up' = Append(up, offer)
  /\ listener' = "Listening" /\ offer' = None
  /\ UNCHANGED <<call, calls, watched, joined, down>>

ListenerReceives ==
  /\ down # <<>>
  /\ down' = Tail(down)
  /\ offer' = Head(down)
  /\ listener' = IF Head(down) = Cleared THEN "Idle" ELSE "Invited"
  /\ UNCHANGED <<call, calls, watched, joined, up>>

Next == StartCall \/ EndCall \/ SwitchReceives \/ Listen \/ ListenerReceives

OnlyWatchedCallsAreJoined == joined => watched
BothSidesAgree == down = <<>> /\ up = <<>> => joined = (listener = "Listening")
EveryMessageIsExpected == down # <<>> => (Head(down) = Cleared) # (listener = "Idle")
====
