package dev.lockstep.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.internal.search.Account;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The page of one trace. */
public final class TracePage {
  private final Page page =
      new Page("trace-page.js", "page.css", "trace.css", "drawing.css", "tree.css");

  private final Page searchPage =
      new Page("witness-page.js", "page.css", "trace.css", "witness.css");

  /** Writes the steps {@code from..to} of a trace, with no verdict. */
  public static void write(TraceSource trace, long from, long to, Path file) {
    Excerpt excerpt = Excerpt.of(trace, from, from, to);
    new TracePage().page.write(PageJson.object(json -> writeTrace(trace, excerpt, json)), file);
  }

  /** Writes a trace with its verdict, and a link to the summary at this relative address. */
  void write(TraceSource trace, Result result, String repeat, String summary, Path file) {
    Failure failure = result.failure().orElse(null);
    Value witness =
        failure == null || result.level() != Level.SAFETY
            ? null
            : failure.view().variables().get(Account.WITNESS);
    boolean searched = witness != null || (result.level() == Level.SAFETY && isLog(trace));
    PageJson.Fields fields =
        json -> {
          json.writeStringField("summary", summary);
          json.writeStringField("repeat", repeat);
          json.writeObjectFieldStart("result");
          PageJson.result(result, json);
          json.writeEndObject();
          if (failure != null) {
            json.writeObjectFieldStart("failure");
            PageJson.place(failure, json);
            PageJson.explanation(failure, json);
            PageJson.named("view", searched ? Map.of() : failure.view().variables(), json);
            json.writeEndObject();
          }
          if (witness != null) {
            json.writeFieldName("witness");
            ValueJson.write(witness, json);
          }
          if (searched) {
            json.writeStringField("name", trace.name());
          } else {
            writeTrace(
                trace,
                Excerpt.of(trace, 0, failure == null ? 0 : failure.step(), Long.MAX_VALUE),
                json);
          }
        };
    (searched ? searchPage : page).write(PageJson.object(fields), file);
  }

  /** A search has no trace of states to step through. */
  private static boolean isLog(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      return reader.header().partial();
    }
  }

  private static void writeTrace(TraceSource trace, Excerpt excerpt, JsonGenerator json)
      throws IOException {
    json.writeStringField("name", trace.name());
    excerpt.write(json);
  }
}
