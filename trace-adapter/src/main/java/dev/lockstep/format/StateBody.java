package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@code /\ name = value} lines of one state, and notes how they ended. */
final class StateBody {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(/\\\\\\s*+)?([\\p{L}\\w!]++)\\s*+=(?!=)");

  private final Lines lines;
  private final LogLines log;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private @Nullable InputException fault;
  private boolean spaced;
  private boolean lastMayBeCut;

  private StateBody(Lines lines, LogLines log) {
    this.lines = lines;
    this.log = log;
  }

  /** Reads up to the first line that cannot belong to a state over the known variables. */
  static StateBody read(Lines lines, LogLines log, Set<String> known) {
    StateBody body = new StateBody(lines, log);
    boolean more = true;
    while (more && body.fault == null) {
      more = body.readAssignment(known);
    }
    return body;
  }

  private boolean readAssignment(Set<String> known) {
    String line = log.peek();
    Matcher assignment = ASSIGNMENT.matcher(line == null ? "" : line);
    if (line == null || !assignment.lookingAt()) {
      return false;
    }
    String name = assignment.group(2);
    boolean bulleted = assignment.group(1) != null;
    if (values.isEmpty()) {
      spaced = log.blankBefore();
    }
    boolean stranger = !known.isEmpty() && !known.contains(name);
    boolean afterEnd = log.blankBefore() && (stranger || values.containsKey(name));
    if (values.isEmpty() ? stranger && !bulleted : !bulleted || afterEnd) {
      return false;
    }
    spaced |= log.blankBefore();
    readValue(name, line.substring(assignment.end()));
    return bulleted;
  }

  private void readValue(String name, String start) {
    long firstLine = lines.number();
    ValueText text = new ValueText(lines);
    String rest = "";
    String line = start;
    while (line != null) {
      rest = text.add(line);
      log.take(rest);
      line = text.isComplete() || !rest.isEmpty() ? null : continuation(text);
    }
    lastMayBeCut = rest.isEmpty() && !lines.isTerminated() && text.couldGoOn();
    try {
      if (values.put(name, TlaParser.parse(text.text())) != null) {
        throw new InputException("it is given twice");
      }
    } catch (InputException e) {
      fault = InputException.at(lines.name(), firstLine, "in " + name + ", " + e.getMessage());
      if (String.valueOf(e.getMessage()).contains(" the limit of ")) {
        throw fault;
      }
    }
  }

  private @Nullable String continuation(ValueText text) {
    if (text.isInString()) {
      return log.raw();
    }
    String line = log.peek();
    return line == null || line.startsWith("/\\") || LogSyntax.isNeverInsideState(line)
        ? null
        : line;
  }

  Map<String, Value> values() {
    return values;
  }

  /** Why a value could not be read, if one could not. */
  @Nullable InputException fault() {
    return fault;
  }

  /**
   * Whether no part of the state can be missing. Under {@code -difftrace} a whole state lists only
   * some variables, so it takes either all of them or what TLC prints after a state.
   */
  boolean isWhole(Set<String> known, boolean logIsSpaced) {
    if (fault != null || lastMayBeCut) {
      return false;
    }
    String next = log.peek();
    return (!known.isEmpty() && values.keySet().containsAll(known))
        || (log.blankBefore() && !logIsSpaced && !values.isEmpty())
        || (next != null && LogSyntax.closesState(next))
        || (next != null && log.blankBefore() && LogSyntax.followsState(next));
  }

  /** Whether there are blank lines inside the state, so that one does not mark its end. */
  boolean isSpaced() {
    return spaced;
  }
}
