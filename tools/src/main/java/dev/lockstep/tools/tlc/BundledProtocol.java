package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A row of {@code specs/models/protocols.txt}.
 *
 * @param blocks the modules that have an exhaustive model of their own
 * @param deep the constants of the simulation that settles
 * @param wide the constants of the simulation on a free schedule
 */
public record BundledProtocol(
    String name, List<String> blocks, Map<String, String> deep, Map<String, String> wide) {
  private static final String TABLE = "/dev/lockstep/specs/models/protocols.txt";
  static final List<BundledProtocol> ALL = read();

  public static BundledProtocol named(String name) {
    return ALL.stream()
        .filter(row -> row.name.equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    SafeText.line(
                        "unknown protocol '%s'; choose from %s, or give a variant's model with --spec"
                            .formatted(name, String.join(", ", ModelSource.PROTOCOLS)))));
  }

  private static List<BundledProtocol> read() {
    try (InputStream table =
        Objects.requireNonNull(BundledProtocol.class.getResourceAsStream(TABLE), TABLE)) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split("\\|", -1))
          .map(
              cells ->
                  new BundledProtocol(
                      cells[0].strip(), words(cells[1]), constants(cells[2]), constants(cells[3])))
          .toList();
    } catch (IOException e) {
      throw InputException.of(TABLE, e);
    }
  }

  private static List<String> words(String cell) {
    return Arrays.stream(cell.split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  private static Map<String, String> constants(String cell) {
    return words(cell).stream()
        .map(word -> word.split("=", 2))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }
}
