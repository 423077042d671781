package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Utf8Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The format of a file: that of the first line that starts a trace, so that neither text before a
 * trace nor strings inside one can mislead. A bare JSON array is a weak sign, as many tools print
 * one: it gives way to a TLC log that follows it.
 *
 * @param offset where the trace starts, in bytes of UTF-8
 * @param line the number of that line
 * @param hint why the file is no trace, in case it turns out not to be
 */
record Detection(Format format, int offset, long line, String hint) {
  enum Format {
    JSON_LINES,
    ITF,
    TLC_JSON,
    TLC_MODULE,
    DOT,
    TLC_LOG
  }

  private static final int HEAD_BYTES = 1 << 20;
  private static final int MAX_BAD_JSON = 100;
  private static final String OUR_START = "{\"format\":\"lockstep-trace\"";
  private static final String LINE_START = "(?md)(?:^|(?<=\\r))(?:[ \\t]|\\e\\[[0-9;]*+m){0,200}+";
  private static final String FIRST_STATE = "State 1: *+<|STATE_1 *+==|@!@!@STARTMSG 221[67]:";
  private static final Pattern START =
      Pattern.compile(
          LINE_START
              + "(?:(?<json>\\{\\s*+(?:\"|\\z)|\\[\\s*+\\{\\s*+\")"
              + "|(?<dot>(?:strict )?digraph )|(?<module>CounterExample\\s*+==)|"
              + FIRST_STATE
              + ")");
  private static final Pattern TLC_OUTPUT =
      Pattern.compile(LINE_START + "(?:TLC2 Version|" + FIRST_STATE + ")");

  static Detection of(InputFile file) {
    byte[] head = head(file);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (text.startsWith(OUR_START)) {
      return new Detection(Format.JSON_LINES, 0, 1, "");
    }
    String hint = text.isBlank() ? "the file is empty" : "";
    Matcher start = START.matcher(text);
    int from = 0;
    for (int bad = 0; bad < MAX_BAD_JSON && start.find(from); ) {
      int offset = start.start();
      if (start.group("json") == null) {
        return new Detection(textFormat(start), offset, lineAt(head, offset), hint);
      }
      try (JsonParser json = Json.FACTORY.createParser(head, offset, head.length - offset)) {
        Format format = jsonFormat(json);
        if (start.group("json").startsWith("[") && TLC_OUTPUT.matcher(text).find(offset)) {
          return new Detection(Format.TLC_LOG, 0, 1, "");
        } else if (format != null) {
          return new Detection(format, offset, lineAt(head, offset), "");
        }
        from = Math.max(start.end(), offset + (int) json.currentLocation().getByteOffset());
        hint = hint.isEmpty() ? "its JSON has neither a Lockstep header nor ITF states" : hint;
      } catch (IOException e) {
        String cause = e instanceof JsonProcessingException p ? Json.describe(p) : e.getMessage();
        boolean cut = String.valueOf(cause).contains("end-of-input");
        String problem = cut ? "JSON that is cut off" : cause;
        hint = hint.isEmpty() ? "line " + lineAt(head, offset) + " starts " + problem : hint;
        from = start.end();
        bad++;
      }
    }
    return new Detection(Format.TLC_LOG, 0, 1, hint);
  }

  private static Format textFormat(Matcher start) {
    if (start.group("dot") != null) {
      return Format.DOT;
    }
    return start.group("module") != null ? Format.TLC_MODULE : Format.TLC_LOG;
  }

  private static @Nullable Format jsonFormat(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      return Format.TLC_JSON;
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      boolean array = json.nextToken() == JsonToken.START_ARRAY;
      if (key.equals("format") && json.getText().equals("lockstep-trace")) {
        return Format.JSON_LINES;
      } else if (key.equals("#meta") || (array && key.equals("states"))) {
        return Format.ITF;
      } else if (key.equals("counterexample")
          || (array && (key.equals("state") || key.equals("action")))) {
        return Format.TLC_JSON;
      }
      json.skipChildren();
    }
    return null;
  }

  private static long lineAt(byte[] head, int offset) {
    long line = 1;
    for (int i = 0; i < offset; i++) {
      line += head[i] == '\n' || (head[i] == '\r' && head[i + 1] != '\n') ? 1 : 0;
    }
    return line;
  }

  private static byte[] head(InputFile file) {
    try (InputStream in = Utf8Input.of(file.open())) {
      byte[] start = in.readNBytes(OUR_START.length());
      if (new String(start, StandardCharsets.ISO_8859_1).equals(OUR_START)) {
        return start;
      }
      byte[] rest = in.readNBytes(HEAD_BYTES);
      byte[] head = Arrays.copyOf(start, start.length + rest.length);
      System.arraycopy(rest, 0, head, start.length, rest.length);
      return head;
    } catch (IOException e) {
      throw Lines.unreadable(file.name(), e);
    }
  }
}
