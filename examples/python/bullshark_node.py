"""Presents Bullshark to Lockstep as a node."""

from dataclasses import asdict

from bullshark import Bullshark, Committee
from dag import Vertex
from wire import Handler, Json, serve

SHOWS = ["queue", "round", "dag", "buffer", "committed", "delivered"]


def start(setup: Json) -> Handler:
    node = Bullshark(setup["node"], Committee(setup["n"], setup["f"]))

    def handle(request: Json) -> Json:
        before = len(node.delivered)
        made = None
        match request["op"]:
            case "propose":
                node.propose(request["block"])
            case "advance":
                made = node.advance(request["id"])
            case "receive":
                node.receive(request["sender"], Vertex.from_json(request["vertex"]))
            case "start" | "restart":
                pass  # it has no storage, so a restart tests nothing
            case unknown:
                return {"error": f"unknown op {unknown}"}
        return {
            "vertex": made.to_json() if made else None,
            "delivered": [asdict(batch) for batch in node.delivered[before:]],
            "state": {
                "queue": list(node.queue),
                "round": node.round,
                "dag": [ref.id for ref in node.dag.vertices],
                "buffer": [ref.id for ref in node.buffer],
                "committed": node.committed,
            },
        }

    return handle


if __name__ == "__main__":
    serve({"kind": "node", "protocols": ["bullshark"], "shows": SHOWS}, start)
