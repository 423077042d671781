package dev.lockstep.tools.verify;

import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.reporting.legacy.xml.LegacyXmlReportGeneratingListener;

/** Has the JUnit Platform write a run as the XML that CI servers read. */
final class JUnitXml {
  private JUnitXml() {}

  static Path write(Outcome outcome, Path file) {
    try {
      // The listener writes in place, so it gets a folder of its own.
      Path scratch = Files.createTempDirectory("lockstep-report");
      Path draft = scratch.resolve("TEST-" + OutcomeEngine.ID + ".xml");
      try {
        String complaints = launch(outcome, scratch);
        if (!complaints.isEmpty()) {
          throw new InputException(file + ": " + complaints.lines().findFirst().orElse(""));
        }
        AtomicFile.write(file, withoutProperties(Files.readString(draft)));
      } finally {
        Files.deleteIfExists(draft);
        Files.delete(scratch);
      }
      return file;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static String launch(Outcome outcome, Path folder) {
    StringWriter complaints = new StringWriter();
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new OutcomeEngine(outcome))
            .build();
    LauncherFactory.create(config)
        .execute(
            LauncherDiscoveryRequestBuilder.request().build(),
            new LegacyXmlReportGeneratingListener(folder, new PrintWriter(complaints, true)));
    return complaints.toString();
  }

  /** Reports get published, and the JVM's system properties are no part of the result. */
  private static String withoutProperties(String xml) {
    return xml.replaceFirst("(?s)<properties>.*?</properties>\\s*", "");
  }
}
