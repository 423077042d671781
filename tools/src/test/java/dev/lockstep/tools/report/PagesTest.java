package dev.lockstep.tools.report;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.node.Protocol;
import dev.lockstep.tools.cli.Run;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceWriter;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files hold. How they behave in a browser is tested in src/test/browser. */
class PagesTest {
  @TempDir Path folder;

  private static JsonNode data(Path page) throws IOException {
    String html = Files.readString(page);
    int start = html.indexOf("id=\"data\">") + "id=\"data\">".length();
    return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
  }

  private static Trace counter(int steps, String padding) {
    List<Step> ticks =
        IntStream.rangeClosed(1, steps)
            .mapToObj(
                i ->
                    new Step(
                        "Tick",
                        Map.of("text", Value.of(padding)),
                        List.of(Change.put("count", Value.of(i)))))
            .toList();
    return new Trace("ticks", Header.of("Counter", new State(Map.of("count", Value.of(0)))), ticks);
  }

  private Path saved(Trace trace, String name) {
    Path file = folder.resolve(name);
    TraceWriter.write(trace, file);
    return file;
  }

  private static String bundled(Protocol protocol) {
    return BundledTraces.of(List.of(protocol)).get(0).name();
  }

  @Test
  void theSummaryLinksToAPageWithTheNodesOwnViewOfTheFailure() throws IOException {
    Run run = lockstep("verify", "--mutant", "dag-rider-no-weak-edges", "--report", folder);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("index.html");
    JsonNode cause = data(folder.resolve("index.html")).at("/causes/0");
    JsonNode page = data(folder.resolve(cause.get("page").asText()));
    assertThat(page.at("/failure/step")).isEqualTo(cause.at("/failure/step"));
    assertThat(page.at("/failure/view"))
        .map(part -> part.get(0).asText())
        .contains("dag", "delivered", "made");
    assertThat(run.out()).contains("repeat: " + page.get("repeat").asText());
  }

  @Test
  void aNewRunRemovesTheOldRunsPagesAndNothingElse() throws IOException {
    lockstep("verify", bundled(Protocol.BULLSHARK), "--report", folder);
    Path old = folder.resolve(data(folder.resolve("index.html")).at("/results/0/page").asText());
    Path users = Files.writeString(old.resolveSibling("notes.html"), "<!doctype html>mine");
    assertThat(old).exists();

    lockstep("verify", bundled(Protocol.ALEPH), "--report", folder);

    assertThat(old).doesNotExist();
    assertThat(users).exists();
  }

  @Test
  void shardsShareAFolder() throws IOException {
    for (String shard : List.of("1/2", "2/2")) {
      lockstep("verify", "--protocol", "bullshark", "--shard", shard, "--report", folder);
    }

    for (String summary : List.of("index-1-of-2.html", "index-2-of-2.html")) {
      Path page = folder.resolve(data(folder.resolve(summary)).at("/results/0/page").asText());
      assertThat(data(page).get("summary").asText()).isEqualTo("../" + summary);
    }
  }

  @Test
  void pageNamesAreSafeAndDistinct() {
    PageFolder pages = new PageFolder(folder);

    assertThat(List.of("../A b.trace.jsonl.gz", "a/b", "<?>", "x".repeat(300) + "#2"))
        .map(pages::nameFor)
        .containsExactly("a-b.html", "a-b_2.html", "trace.html", "x".repeat(78) + "-2.html");
  }

  @Test
  void textFromATraceCannotLeaveTheData() throws IOException {
    String hostile = "</script><!--<script>\u001b[31m\ud800";
    Path page = folder.resolve("page.html");

    TracePage.write(counter(1, hostile), 0, 1, page);

    assertThat(data(page).at("/steps/0/lines/0/args/0/1").asText()).isEqualTo(hostile);
    assertThat(Files.readString(page)).doesNotContain("<!--", "<script>", "\u001b");
  }

  @Test
  void ofATraceTooLongForAPageTheStepsAroundTheFailureAreKept() throws IOException {
    Excerpt excerpt = Excerpt.of(counter(1200, "x".repeat(10_000)), 0, 900, Long.MAX_VALUE);

    String json = PageJson.object(excerpt::write);

    JsonNode kept = new ObjectMapper().readTree(json);
    int first = kept.get("first").asInt();
    assertThat(json.length()).isLessThan(4_100_000);
    assertThat(first).isBetween(1, 600);
    assertThat(first + kept.get("steps").size()).isBetween(901, 1199);
    assertThat(kept.at("/initial/0/1").asInt()).isEqualTo(first);
    assertThat(kept.get("length").asInt()).isEqualTo(1200);
  }

  @Test
  void showDrawsTheStepsAskedFor() throws IOException {
    Path page = folder.resolve("page.html");

    Run run = lockstep("show", saved(counter(9, ""), "a.jsonl"), "--steps", "4..6", "--html", page);

    assertThat(run.exit()).isZero();
    assertThat(data(page).get("steps"))
        .map(step -> step.at("/changes/0/2").asInt())
        .containsExactly(4, 5, 6);
  }

  @Test
  void showNeitherReplacesItsInputNorPicksOneOfManyTraces() throws IOException {
    Path trace = saved(counter(1, ""), "a.trace.jsonl");
    saved(counter(2, ""), "b.trace.jsonl");
    String before = Files.readString(trace);

    Run over = lockstep("show", trace, "--html", trace);
    Run many = lockstep("show", folder, "--html", folder.resolve("page.html"));

    assertThat(List.of(over.exit(), many.exit())).containsOnly(2);
    assertThat(over.err()).contains("this is an input");
    assertThat(many.err()).contains("draws one trace, but there are 2");
    assertThat(trace).hasContent(before);
  }
}
