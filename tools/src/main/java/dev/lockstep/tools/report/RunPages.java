package dev.lockstep.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Result;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The summary of a run, and the pages of its traces.
 *
 * @param results those of the first traces, in their order
 * @param causes the failed results, in groups that are each led by the one to look at first
 * @param repeat the command that replays one result's trace
 */
public record RunPages(
    List<TraceSource> traces,
    List<Result> results,
    Collection<List<Result>> causes,
    Function<Result, String> repeat) {

  /** A run of many thousand traces would otherwise fill a disk with pages that nobody opens. */
  private static final int MOST_PAGES = 200;

  /** Writes the summary, and the trace pages into the folder of this name beside it. */
  public void write(Path summary, String folder) {
    IdentityHashMap<Result, String> links = writeTraces(summary, folder);
    new Page("summary-page.js", "page.css", "summary.css")
        .write(PageJson.object(json -> writeSummary(links, json)), summary);
  }

  /** Removes the pages that {@link #write} has left there, and no other file. */
  public static void remove(Path summary, String folder) {
    PageFolder.removeIfPage(summary);
    if (Files.isDirectory(summary.resolveSibling(folder))) {
      new PageFolder(summary.resolveSibling(folder)).removeStalePages();
    }
  }

  private IdentityHashMap<Result, String> writeTraces(Path summary, String folder) {
    IdentityHashMap<Result, TraceSource> sources = new IdentityHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      sources.put(results.get(i), traces.get(i));
    }
    Path place = summary.resolveSibling(folder);
    PageFolder files = new PageFolder(place);
    TracePage page = new TracePage();
    String back = "../" + summary.getFileName();
    IdentityHashMap<Result, String> links = new IdentityHashMap<>();
    for (Result result : byInterest()) {
      if (links.size() < MOST_PAGES && !links.containsKey(result)) {
        String name = files.nameFor(result.trace());
        TraceSource trace = Objects.requireNonNull(sources.get(result));
        page.write(trace, result, repeat.apply(result), back, place.resolve(name));
        links.put(result, folder + "/" + name);
      }
    }
    files.removeStalePages();
    return links;
  }

  private List<Result> byInterest() {
    return Stream.of(
            causes.stream().map(group -> group.get(0)),
            causes.stream().flatMap(List::stream),
            results.stream())
        .flatMap(Function.identity())
        .toList();
  }

  private void writeSummary(IdentityHashMap<Result, String> links, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("results");
    for (Result result : results) {
      writeResult(result, links, false, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("causes");
    for (List<Result> group : causes) {
      writeResult(group.get(0), links, true, json);
    }
    json.writeEndArray();
  }

  private void writeResult(
      Result result, IdentityHashMap<Result, String> links, boolean inFull, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    PageJson.result(result, json);
    json.writeStringField("page", links.get(result));
    Failure failure = result.failure().orElse(null);
    if (failure != null) {
      json.writeObjectFieldStart("failure");
      PageJson.place(failure, json);
      if (inFull) {
        PageJson.explanation(failure, json);
      }
      json.writeEndObject();
    }
    if (inFull) {
      json.writeStringField("repeat", repeat.apply(result));
    }
    json.writeEndObject();
  }
}
