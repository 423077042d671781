package dev.lockstep.tools.prove;

import java.util.List;

/**
 * What came of checking one proof module.
 *
 * @param problems why it is not proved, each with its place; none if it is
 */
public record Outcome(String name, int obligations, double seconds, List<String> problems) {
  public Outcome {
    problems = List.copyOf(problems);
  }

  public boolean proved() {
    return problems.isEmpty();
  }
}
