package dev.lockstep.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.io.IOException;

/** The JSON settings of every reader and writer, and Jackson's errors in the user's terms. */
public final class Json {
  public static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  // A level of #map takes three of JSON.
                  .maxNestingDepth(3 * Limits.NESTING + 10)
                  .maxNumberLength(Limits.DIGITS)
                  .maxStringLength(Limits.LINE_BYTES)
                  .maxNameLength(Limits.LINE_BYTES)
                  .build())
          .build();

  private static final String DUPLICATE = "Duplicate field ";

  static final String NOT_UTF8 = "the text is not UTF-8; save the file as UTF-8 or UTF-16";

  private Json() {}

  /** Requires the current token to be of a kind. */
  public static void expect(JsonParser json, JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw unexpected(json, what);
    }
  }

  public static InputException unexpected(JsonParser json, String expected) throws IOException {
    String found = json.currentToken() == null ? "the end" : json.getText();
    found = json.currentToken() == JsonToken.VALUE_STRING ? '"' + found + '"' : found;
    return new InputException(
        "expected " + expected + ", found " + SafeText.line(SafeText.abbreviate(found, 40)));
  }

  /** What is wrong, without Jackson's hints about its own settings. */
  public static String describe(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.startsWith("Document nesting depth")) {
      return Limits.TOO_DEEP;
    } else if (message.startsWith("Number value length")) {
      return "an integer is longer than the limit of " + Limits.DIGITS + " digits";
    } else if (message.contains("exceeds the maximum allowed")) {
      return "a string is " + Limits.TOO_LONG;
    } else if (message.startsWith("Invalid UTF-8")) {
      return NOT_UTF8;
    } else if (message.startsWith(DUPLICATE)) {
      return "the key "
          + SafeText.line(SafeText.abbreviate(message.substring(DUPLICATE.length()), 80))
          + " is given twice";
    }
    String plain =
        message.split(" \\((start marker|for \\w+ starting|not recognized)|: enable", 2)[0];
    return "invalid JSON: " + SafeText.line(SafeText.abbreviate(plain, 160));
  }
}
