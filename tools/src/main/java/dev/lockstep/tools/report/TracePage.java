package dev.lockstep.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Result;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Path;

/** The page of one trace. */
public final class TracePage {
  private final Page page =
      new Page("trace-page.js", "page.css", "trace.css", "drawing.css", "tree.css");

  /** Writes the steps {@code from..to} of a trace, with no verdict. */
  public static void write(TraceSource trace, long from, long to, Path file) {
    Excerpt excerpt = Excerpt.of(trace, from, from, to);
    new TracePage().page.write(PageJson.object(json -> writeTrace(trace, excerpt, json)), file);
  }

  /** Writes a trace with its verdict, and a link to the summary at this relative address. */
  void write(TraceSource trace, Result result, String repeat, String summary, Path file) {
    Failure failure = result.failure().orElse(null);
    Excerpt excerpt = Excerpt.of(trace, 0, failure == null ? 0 : failure.step(), Long.MAX_VALUE);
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
            PageJson.named("view", failure.view().variables(), json);
            json.writeEndObject();
          }
          writeTrace(trace, excerpt, json);
        };
    page.write(PageJson.object(fields), file);
  }

  private static void writeTrace(TraceSource trace, Excerpt excerpt, JsonGenerator json)
      throws IOException {
    json.writeStringField("name", trace.name());
    excerpt.write(json);
  }
}
