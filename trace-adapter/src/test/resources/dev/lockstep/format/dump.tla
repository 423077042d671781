---- MODULE dump ----
LOCAL INSTANCE TLC

CounterExample == 
	[action |-> {<<<<1, [lit |-> (hall :> {} @@ porch :> {}), dim |-> 0..1, count |-> 10, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>, [name |-> "Switch", context |-> [room |-> hall, by |-> -1], parameters |-> <<"room", "by">>], <<2, [lit |-> (hall :> {[level |-> -1, since |-> <<>>]} @@ porch :> {}), dim |-> 0..1, count |-> 110, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>>>, <<<<2, [lit |-> (hall :> {[level |-> -1, since |-> <<>>]} @@ porch :> {}), dim |-> 0..1, count |-> 110, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>, [name |-> "Tick"], <<3, [lit |-> (hall :> {[level |-> -1, since |-> <<>>]} @@ porch :> {}), dim |-> {1}, count |-> 1110, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>>>}, state |-> {<<3, [lit |-> (hall :> {[level |-> -1, since |-> <<>>]} @@ porch :> {}), dim |-> {1}, count |-> 1110, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>, <<1, [lit |-> (hall :> {} @@ porch :> {}), dim |-> 0..1, count |-> 10, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>, <<2, [lit |-> (hall :> {[level |-> -1, since |-> <<>>]} @@ porch :> {}), dim |-> 0..1, count |-> 110, sign |-> "State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é"]>>}]

====
