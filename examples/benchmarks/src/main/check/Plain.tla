---- MODULE Plain ----
\* The system of busy.tspec as TLA+ is usually written: a variable for each of the spec's, a record for each
\* message, and an action for each rule. It has no type invariant and no field that nothing reads.
EXTENDS Naturals, Sequences

CONSTANTS References, MostCalls, Capacity

VARIABLES listener, offeredCall, offeredPoint, call, point, watched, joined, down, up

ofListener == <<listener, offeredCall, offeredPoint>>
ofSwitch == <<call, point, watched, joined>>

Init ==
  /\ listener = "Idle" /\ offeredCall = 0 /\ offeredPoint = 0
  /\ call = 0 /\ point = 0 /\ watched = FALSE /\ joined = FALSE
  /\ down = <<>> /\ up = <<>>

StartCall ==
  /\ call = 0 /\ point < MostCalls
  /\ point' = point + 1
  /\ call' \in References
  /\ watched' \in BOOLEAN
  /\ IF watched'
     THEN Len(down) < Capacity /\ down' = Append(down, [type |-> "Offer", call |-> call', point |-> point'])
     ELSE UNCHANGED down
  /\ UNCHANGED <<ofListener, joined, up>>

EndCall ==
  /\ call # 0
  /\ IF watched THEN Len(down) < Capacity /\ down' = Append(down, [type |-> "Cleared"]) ELSE UNCHANGED down
  /\ call' = 0 /\ watched' = FALSE /\ joined' = FALSE
  /\ UNCHANGED <<ofListener, point, up>>

ReceiveJoin ==
  /\ up # <<>>
  /\ up' = Tail(up)
  /\ joined' = (joined \/ (Head(up).call = call /\ Head(up).point = point))
  /\ UNCHANGED <<ofListener, call, point, watched, down>>

Listen ==
  /\ listener = "Invited" /\ Len(up) < Capacity
  /\ up' = Append(up, [call |-> offeredCall, point |-> offeredPoint])
  /\ listener' = "Listening"
  /\ UNCHANGED <<offeredCall, offeredPoint, ofSwitch, down>>

ReceiveOffer ==
  /\ listener = "Idle" /\ down # <<>> /\ Head(down).type = "Offer"
  /\ listener' = "Invited" /\ offeredCall' = Head(down).call /\ offeredPoint' = Head(down).point
  /\ down' = Tail(down)
  /\ UNCHANGED <<ofSwitch, up>>

ReceiveCleared ==
  /\ listener # "Idle" /\ down # <<>> /\ Head(down).type = "Cleared"
  /\ listener' = "Idle" /\ offeredCall' = 0 /\ offeredPoint' = 0
  /\ down' = Tail(down)
  /\ UNCHANGED <<ofSwitch, up>>

Next == StartCall \/ EndCall \/ ReceiveJoin \/ Listen \/ ReceiveOffer \/ ReceiveCleared

OnlyWatchedCallsAreJoined == joined => watched
BothSidesAgree == down = <<>> /\ up = <<>> => joined = (listener = "Listening")
EveryMessageIsExpected == down # <<>> => (Head(down).type = "Offer") = (listener = "Idle")
====
