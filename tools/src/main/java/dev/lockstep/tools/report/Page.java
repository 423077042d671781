package dev.lockstep.tools.report;

import dev.lockstep.io.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;

/**
 * A kind of page: fixed markup, style and script, around one JSON value. Nothing from a trace or a
 * node stands outside that value, and the page's policy lets only its own script run.
 */
final class Page {
  /** How every page begins, by which a stale one is told from a user's file. */
  static final String OPENING =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="generator" content="Lockstep">
      """;

  private final String head;
  private final String tail;

  Page(String module, String... sheets) {
    String style = Arrays.stream(sheets).map(Assets::read).collect(Collectors.joining());
    String script = Assets.script(module);
    String policy =
        String.join(
            "; ",
            "default-src 'none'",
            "script-src " + hash(script),
            "style-src " + hash(style),
            "base-uri 'none'",
            "form-action 'none'",
            "require-trusted-types-for 'script'");
    head =
        OPENING
            + ("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n")
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>Lockstep</title>\n"
            + ("<style>" + style + "</style>\n<body>\n")
            + "<p id=\"unscripted\">This page needs JavaScript. If a CI server blocks it, download"
            + " the report and open it from disk.</p>\n"
            + "<script type=\"application/json\" id=\"data\">";
    tail = "</script>\n<script type=\"module\">" + script + "</script>\n</body>\n</html>\n";
  }

  /** In JSON a {@code <} can only be inside a string, where the escape means the same. */
  void write(String json, Path file) {
    AtomicFile.write(file, head + json.replace("<", "\\u003c") + tail);
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
