package dev.lockstep.tools.prove;

import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What tlapm last passed, so that a build without it can tell when a proof is out of date. */
public final class ProofRecord {
  private static final String HEADING =
      """
      # Written by `lockstep prove --record`; do not edit. Each line is a proof module that passed:
      # its name, a SHA-256 of it and all it imports, its obligations, and the version of tlapm.
      """;

  private final Path file;
  private final Map<String, String> lines = new TreeMap<>();

  private ProofRecord(Path file) {
    this.file = file;
  }

  /** The record of a folder of specs, which is empty if nothing was recorded yet. */
  public static ProofRecord of(Path specs) {
    ProofRecord record = new ProofRecord(specs.resolve("proofs").resolve("checked.txt"));
    if (Files.exists(record.file)) {
      try {
        for (String line : Files.readAllLines(record.file, StandardCharsets.ISO_8859_1)) {
          record.lines.put(line.split(" ", 2)[0], line);
        }
      } catch (IOException e) {
        throw InputException.of(record.file, e);
      }
    }
    return record;
  }

  /** The proof modules that have not passed in their present form. */
  public List<String> stale(SpecTree tree) {
    return tree.proofs().stream()
        .filter(name -> !lines.getOrDefault(name, "").startsWith(key(tree, name)))
        .toList();
  }

  /** Saves one outcome at once, so that a long run that is stopped keeps what it has proved. */
  public void save(SpecTree tree, Outcome outcome, String tlapmVersion) {
    String name = outcome.name();
    if (outcome.proved()) {
      lines.put(name, key(tree, name) + outcome.obligations() + " " + tlapmVersion);
    } else {
      lines.remove(name);
    }
    lines.keySet().retainAll(tree.proofs());
    StringBuilder text = new StringBuilder(HEADING);
    lines.values().forEach(line -> text.append(line).append('\n'));
    AtomicFile.write(file, text.toString());
  }

  private static String key(SpecTree tree, String name) {
    return name + " " + tree.hash(name) + " ";
  }
}
