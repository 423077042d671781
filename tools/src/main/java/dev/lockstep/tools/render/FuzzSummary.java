package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.tools.fuzz.Campaign;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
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

  public void extent(long seed, Campaign campaign) {
    List<String> reached = campaign.situations(true);
    List<String> missed = campaign.situations(false);
    facts.put("seed", seed);
    facts.put("traces", campaign.traces());
    facts.put("steps", campaign.steps());
    facts.put("level", campaign.level().toString());
    facts.put("unobserved", campaign.unobserved());
    facts.put("nothingDelivered", campaign.idle());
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
                VerifySummary.gaps(campaign.idle(), campaign.unobserved())));
    GenerateReport.printSituations(terminal, reached, missed);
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
