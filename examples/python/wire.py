"""Lockstep's wire protocol: a JSON request on each line of stdin, a reply on stdout."""

import json
import sys
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
Handler = Callable[[Json], Json]


def serve(hello: Json, start: Callable[[Json], Handler]) -> None:
    """Answers until stdin ends. `start` makes one node's handler, which gets all its requests."""
    nodes: dict[int, Handler] = {}
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["op"] == "hello":
            reply = {"version": 1, **hello}
        elif request["op"] == "stop":
            del nodes[request["node"]]
            reply = {}
        else:
            if request["op"] == "start":
                nodes[request["node"]] = start(request)
            reply = nodes[request["node"]](request)
        print(json.dumps({"seq": request["seq"], **reply}), flush=True)
