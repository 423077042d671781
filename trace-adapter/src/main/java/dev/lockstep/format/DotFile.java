package dev.lockstep.format;

import dev.lockstep.format.StateGraph.Edge;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.io.internal.Limits;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the graph that TLC writes with {@code -dump dot}. */
final class DotFile {
  private static final Pattern STATEMENT =
      Pattern.compile("\\s*+(-?\\d++)(?:\\s*+->\\s*+(-?\\d++))?\\s*+(\\[\\s*+label\\s*+=\\s*+\")?");
  private static final Pattern FILLED = Pattern.compile("style\\s*+=\\s*+\"?filled");
  private static final Pattern AFTER_LABEL =
      Pattern.compile("\\s*+(?:\\];?\\s*+$|,?\\s*+[a-z]++\\s*+=)");

  private record Arrow(String from, String to, String label) {}

  private final Lines lines;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final Set<Integer> initial = new LinkedHashSet<>();
  private final Set<Arrow> arrows = new LinkedHashSet<>();

  private DotFile(Lines lines) {
    this.lines = lines;
  }

  static StateGraph read(InputFile file, Detection start, Consumer<String> warnings) {
    try (Lines lines = file.lines()) {
      lines.skipTo(start.line());
      DotFile dot = new DotFile(lines);
      boolean whole = dot.readStatements();
      Surroundings.checkAfter(lines, "the graph", 0);
      if (dot.initial.isEmpty()) {
        throw new NoTraceException(
            file.name() + ": this graph holds no trace: it has no initial TLC state");
      } else if (!whole) {
        warnings.accept(
            file.name() + ": the graph is cut off; its whole states and edges are read");
      }
      // The edge by which TLC first finds a state is always a real step, so a tree has no other.
      if (whole && dot.arrows.size() > dot.states.size() - dot.initial.size()) {
        SymmetryCheck.suspects(dot.states).ifPresent(pair -> warnings.accept(symmetry(file, pair)));
      }
      return new StateGraph(dot.states, List.copyOf(dot.initial), dot.edges(whole));
    }
  }

  private static String symmetry(InputFile file, List<Value> pair) {
    return SafeText.line(
        "%s: no two states differ by a swap of %s and %s, as if TLC ran under SYMMETRY."
                .formatted(file.name(), pair.get(0), pair.get(1))
            + " The paths of such a graph are no behaviours and cannot be replayed: dump it"
            + " without SYMMETRY, or use generate --spec");
  }

  /** Says whether the graph's closing brace was reached. */
  private boolean readStatements() {
    long open = 0;
    while (lines.advance()) {
      String line = Pasted.clean(lines.text());
      Matcher statement = STATEMENT.matcher(line);
      if (statement.lookingAt()) {
        readStatement(statement, line.substring(statement.end()));
      } else if (!line.isBlank() && !line.contains("[label=")) {
        open += line.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
        if (open <= 0 && line.contains("}")) {
          return true;
        }
      }
    }
    return false;
  }

  private void readStatement(Matcher statement, String rest) {
    StringBuilder label = new StringBuilder();
    String attributes = statement.group(3) == null ? rest : readLabel(rest, label);
    String end = attributes.strip();
    if (!end.endsWith("]") && !end.endsWith(";")) {
      if (lines.isTerminated() && lines.advance()) {
        throw InputException.at(lines.name(), lines.number() - 1, "the statement has no end");
      }
    } else if (statement.group(2) != null) {
      // A dashed loop is TLC's drawing of stuttering, which is no action.
      if (!attributes.contains("dashed")) {
        arrows.add(new Arrow(statement.group(1), statement.group(2), label.toString()));
      }
    } else if (statement.group(3) != null) {
      State state = state(label.toString());
      Integer known = indices.putIfAbsent(statement.group(1), states.size());
      if (known == null) {
        states.add(state);
      } else if (!states.get(known).equals(state)) {
        throw lines.error("the state " + statement.group(1) + " is given again, with other values");
      }
      String style = attributes.substring(attributes.lastIndexOf("\",") + 1);
      if (FILLED.matcher(style).find() && !attributes.matches("(?s).*[, ]fillcolor ?=[^=]*")) {
        initial.add(indices.get(statement.group(1)));
      }
    }
  }

  /** Unescapes a label, which older builds spread over lines, and gives what follows it. */
  private String readLabel(String start, StringBuilder label) {
    String line = start;
    while (true) {
      lines.requireUtf8();
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        char next = i + 1 < line.length() ? line.charAt(i + 1) : ' ';
        if (c == '"' && endsLabel(line, i + 1)) {
          return line.substring(i);
        }
        boolean escaped = c == '\\' && (next == 'n' || next == '"' || next == '\\');
        label.append(!escaped ? c : next == 'n' ? '\n' : next);
        i += escaped ? 1 : 0;
      }
      if (label.append('\n').length() > Limits.LINE_BYTES) {
        throw lines.error("a label is " + Limits.TOO_LONG);
      } else if (!lines.advance()) {
        return "";
      }
      line = lines.text();
    }
  }

  /** Some builds do not escape the quotes in an action's arguments. */
  private static boolean endsLabel(String line, int at) {
    return AFTER_LABEL.matcher(line).region(at, line.length()).lookingAt();
  }

  private State state(String label) {
    byte[] text = (label + "\n").getBytes(StandardCharsets.UTF_8);
    try (Lines body = new Lines("label", new ByteArrayInputStream(text))) {
      LogLines log = new LogLines(body);
      StateBody state = StateBody.read(body, log, Set.of());
      if (state.fault() != null) {
        throw state.fault();
      } else if (state.values().isEmpty() || log.peek() != null) {
        throw new InputException("the label is not a TLC state");
      } else if (!states.isEmpty()
          && !state.values().keySet().equals(states.get(0).variables().keySet())) {
        throw new InputException("the state's variables differ from those of the first");
      }
      return new State(state.values());
    } catch (InputException e) {
      throw lines.error(String.valueOf(e.getMessage()).replaceFirst("^label:\\d+: ", ""));
    }
  }

  private List<Edge> edges(boolean whole) {
    Map<String, Step> labels = new HashMap<>();
    List<Edge> edges = new ArrayList<>();
    for (Arrow arrow : arrows) {
      Integer from = indices.get(arrow.from());
      Integer to = indices.get(arrow.to());
      if (from != null && to != null) {
        Step label = labels.computeIfAbsent(arrow.label(), Labels::parse);
        edges.add(new Edge(from, to, label.action(), label.arguments()));
      } else if (whole) {
        throw new InputException(
            "%s: the graph is corrupt: an edge names the state %s, which is not in it"
                .formatted(lines.name(), from == null ? arrow.from() : arrow.to()));
      }
    }
    return edges;
  }
}
