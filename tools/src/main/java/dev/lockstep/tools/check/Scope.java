package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.value.TlaText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a check is about.
 *
 * @param bounds the constants, as TLA+ text
 * @param properties the invariants and properties that are checked
 * @param deadlock whether a state with no successor is a violation
 * @param notes what the model covers and leaves out, a paragraph each
 */
public record Scope(
    String model,
    Map<String, String> bounds,
    List<String> properties,
    boolean deadlock,
    List<String> notes) {

  static final Set<String> PROPERTIES = Set.of("PROPERTY", "PROPERTIES");
  static final Set<String> POSTCONDITIONS = Set.of("POSTCONDITION", "POSTCONDITIONS");
  private static final Set<String> INVARIANTS = Set.of("INVARIANT", "INVARIANTS");
  private static final Set<String> REDUCTIONS =
      Set.of("CONSTRAINT", "ACTION_CONSTRAINT", "SYMMETRY", "VIEW");
  private static final int LONGEST_VALUE = 60;

  static Scope ofSearch(ModelInfo info, ModelFiles files) {
    List<String> properties = new ArrayList<>(files.configSection(INVARIANTS));
    properties.addAll(files.configSection(PROPERTIES));
    properties.addAll(files.configSection(POSTCONDITIONS));
    List<String> notes = notesIn(files);
    for (String keyword : REDUCTIONS.stream().sorted().toList()) {
      List<String> names = files.configSection(Set.of(keyword, keyword + "S"));
      if (!names.isEmpty()) {
        notes.add("Reduced by: " + keyword + " " + String.join(", ", names));
      }
    }
    info.obligations().ignored().forEach(what -> notes.add("Not checked: " + what));
    boolean deadlock = info.obligations().deadlock() != Obligations.Deadlock.ALLOWED;
    return new Scope(info.spec(), bounds(info), properties, deadlock, notes);
  }

  static Scope ofRuns(ModelInfo info, ModelFiles files, List<String> notes) {
    return new Scope(info.spec(), bounds(info), files.configSection(INVARIANTS), false, notes);
  }

  private static Map<String, String> bounds(ModelInfo info) {
    Map<String, String> bounds = new TreeMap<>();
    info.constants()
        .forEach((name, value) -> bounds.put(name, TlaText.brief(value, LONGEST_VALUE)));
    return bounds;
  }

  /** The comments that start with "Covers:" or "Leaves out:", and go on in indented lines. */
  private static List<String> notesIn(ModelFiles files) {
    String text;
    try {
      text = new String(Files.readAllBytes(files.originalConfig()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw InputException.of(files.originalConfig(), e);
    }
    List<String> notes = new ArrayList<>();
    text.replaceAll("\\R\\\\\\* {2,}", " ")
        .lines()
        .filter(line -> line.startsWith("\\* Covers:") || line.startsWith("\\* Leaves out:"))
        .forEach(line -> notes.add(line.substring("\\*".length()).strip()));
    return notes;
  }
}
