package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Evidence;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.fuzz.Campaign;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.verify.OutcomeJson;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints a campaign: how much it checked, and its verdict. JSON is printed with the verdict. */
public final class FuzzSummary {
  private final Terminal terminal;
  private final JsonOption json;
  private final Map<String, Object> facts = new LinkedHashMap<>();

  public FuzzSummary(Terminal terminal, JsonOption json) {
    this.terminal = terminal;
    this.json = json;
  }

  public void extent(long seed, Campaign campaign, List<String> unchecked) {
    List<String> reached = campaign.situations(true);
    List<String> missed = campaign.situations(false);
    facts.put("seed", seed);
    facts.put("traces", campaign.traces());
    facts.put("steps", campaign.steps());
    facts.put("level", campaign.level().toString());
    facts.put("unobserved", campaign.unobserved());
    facts.put("unchecked", unchecked);
    facts.put("nothingDelivered", 0);
    facts.put("unfinished", campaign.unfinished());
    facts.put("reached", reached);
    facts.put("missed", missed);
    if (json.enabled()) {
      return;
    }
    terminal.println(
        "Seed %d: %s, %s%s%s"
            .formatted(
                seed,
                count(campaign.traces(), "trace"),
                count(campaign.steps(), "step"),
                campaign.unfinished() == 0
                    ? ""
                    : "; " + campaign.unfinished() + " ended short of the spec's Goal",
                VerifySummary.gaps(0, campaign.unobserved())));
    GenerateReport.printSituations(terminal, reached, missed);
    unchecked.forEach(what -> terminal.println("Not checked: " + what));
  }

  /** Of the searches at the level safety, where a DAG counts as a trace and a call as a step. */
  public void extent(long seed, List<Result> results) {
    Evidence all = Evidence.sum(results);
    facts.put("seed", seed);
    facts.put("traces", all.dags());
    facts.put("steps", all.calls());
    facts.put("level", Level.SAFETY.toString());
    // No spec runs here, so there are no situations; but scripts read these at every level.
    facts.put("reached", List.of());
    facts.put("missed", List.of());
    facts.put("search", OutcomeJson.search(all));
    for (Result result : json.enabled() ? List.<Result>of() : results) {
      ("Seed " + seed + ", " + result.protocolName() + ": " + result.evidence().describe())
          .lines()
          .map(SafeText::line)
          .forEach(terminal::println);
    }
  }

  /** What TLC says of a saved DAG. */
  public void validated(String sentence) {
    facts.put("validation", sentence);
    if (!json.enabled()) {
      sentence.lines().forEach(terminal::println);
    }
  }

  public void saved(Path trace) {
    facts.put("trace", trace.toString());
  }

  public void passed() {
    finish(0, Colour.GREEN, "PASSED at level " + facts.get("level"));
  }

  /** JSON gets the message, and a terminal the fuller text. */
  public void failed(String message, String text) {
    facts.put("message", message);
    finish(1, Colour.RED, text);
  }

  private void finish(int failed, Colour colour, String text) {
    facts.put("failed", failed);
    if (json.enabled()) {
      json.print(facts);
    } else {
      terminal.println(colour, text);
    }
  }
}
