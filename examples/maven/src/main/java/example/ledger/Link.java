package example.ledger;

import java.util.Comparator;

/**
 * Points to a unit.
 *
 * @param author a validator, counted from 0
 * @param digest the SHA-256 of the unit's content, in hex
 */
public record Link(int level, int author, String digest) implements Comparable<Link> {
  private static final Comparator<Link> ORDER =
      Comparator.comparingInt(Link::level).thenComparing(Link::author).thenComparing(Link::digest);

  @Override
  public int compareTo(Link other) {
    return ORDER.compare(this, other);
  }
}
