package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Result;
import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.TraceSource;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A run as the XML that CI servers read: a test for each trace. The JUnit Platform's own writer
 * takes its times from its own clock, so it cannot describe a run that is over.
 */
final class JUnitXml {
  private static final String SUITE = "lockstep";

  private final Document document;
  private final Element suite;

  private JUnitXml(Duration elapsed) {
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every JVM can build XML", e);
    }
    suite = document.createElement("testsuite");
    document.appendChild(suite);
    LocalDateTime start = LocalDateTime.now(ZoneId.systemDefault()).minus(elapsed);
    suite.setAttribute("name", SUITE);
    suite.setAttribute("time", seconds(elapsed));
    suite.setAttribute(
        "timestamp",
        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start.truncatedTo(ChronoUnit.SECONDS)));
  }

  static void write(Outcome outcome, Path file) {
    JUnitXml xml = new JUnitXml(outcome.timing().elapsed());
    for (int i = 0; i < outcome.results().size(); i++) {
      Result result = outcome.results().get(i);
      Element test =
          xml.test(result.trace(), Outcome.protocol(result), outcome.timing().replays().get(i));
      if (!result.passed()) {
        xml.fail(test, result.message(outcome.repeat().apply(result)));
      }
      xml.child(test, "system-out").setTextContent(SafeText.lines(extent(result)));
    }
    for (TraceSource trace : outcome.notReplayed()) {
      xml.child(xml.test(trace.name(), SUITE, Duration.ZERO), "skipped")
          .setAttribute("message", Replays.MOST_HANGS + " traces in a row hung before it");
    }
    xml.save(file);
  }

  /** One failed test, for a run that has no verdict on any trace. */
  static void writeFailure(String message, Path file) {
    JUnitXml xml = new JUnitXml(Duration.ZERO);
    xml.fail(xml.test("the run", SUITE, Duration.ZERO), message);
    xml.save(file);
  }

  private static String extent(Result result) {
    List<String> unobserved = Outcome.unobserved(List.of(result));
    return "%s of %s steps at level %s".formatted(result.steps(), result.length(), result.level())
        + (unobserved.isEmpty() ? "" : "; not observed: " + String.join(", ", unobserved))
        + (Outcome.isIdle(result) ? "; nothing delivered" : "")
        + (result.lenient() ? "; compared leniently" : "");
  }

  private Element test(String name, String group, Duration time) {
    Element test = child(suite, "testcase");
    test.setAttribute("name", SafeText.line(name));
    test.setAttribute("classname", SafeText.line(group));
    test.setAttribute("time", seconds(time));
    return test;
  }

  private void fail(Element test, String message) {
    Element failure = child(test, "failure");
    failure.setAttribute("type", AssertionError.class.getName());
    failure.setAttribute("message", SafeText.lines(message));
    failure.setTextContent(SafeText.lines(message));
  }

  private Element child(Element parent, String tag) {
    Element child = document.createElement(tag);
    // The transformer's own indenting would pad the text of a message.
    parent.appendChild(document.createTextNode("\n"));
    parent.appendChild(child);
    return child;
  }

  private void save(Path file) {
    suite.setAttribute("tests", countOf("testcase"));
    suite.setAttribute("failures", countOf("failure"));
    suite.setAttribute("skipped", countOf("skipped"));
    suite.setAttribute("errors", "0");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.transform(new DOMSource(document), new StreamResult(bytes));
    } catch (TransformerException e) {
      throw new IllegalStateException("cannot write XML", e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  private String countOf(String tag) {
    return Integer.toString(suite.getElementsByTagName(tag).getLength());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
  }
}
