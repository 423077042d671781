package example.ledger;

import java.util.List;

/** A leader, and the units that it appends to the ledger. */
public record Commit(Link leader, List<Link> units) {}
