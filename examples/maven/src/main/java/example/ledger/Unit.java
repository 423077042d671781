package example.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * What validators broadcast.
 *
 * @param previous units of the level before
 * @param older units further down that would otherwise be left behind
 */
public record Unit(int level, int author, String payload, List<Link> previous, List<Link> older) {
  public Unit {
    previous = previous.stream().sorted().toList();
    older = older.stream().sorted().toList();
  }

  public static Unit genesis(int author) {
    return new Unit(0, author, "", List.of(), List.of());
  }

  public Link link() {
    String content = List.of(level, author, previous, older, payload).toString();
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
      return new Link(level, author, HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  List<Link> allLinks() {
    return Stream.concat(previous.stream(), older.stream()).toList();
  }
}
