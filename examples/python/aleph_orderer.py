"""Presents Aleph to Lockstep as an orderer."""

from dataclasses import asdict

from aleph import Aleph
from dag import Vertex
from wire import Handler, Json, serve


def start(setup: Json) -> Handler:
    def toss(witness: int) -> bool:
        return bool(setup["coin"][(witness - 1) % len(setup["coin"])])

    aleph = Aleph(setup["n"], setup["f"], setup["coinPeriod"], toss)

    def handle(request: Json) -> Json:
        if request["op"] != "add":
            return {}  # start, and restart: it has no storage
        batches = aleph.add(Vertex.from_json(request["vertex"]))
        return {"delivered": [asdict(batch) for batch in batches]}

    return handle


if __name__ == "__main__":
    serve({"kind": "orderer", "protocols": ["aleph"]}, start)
