package dev.lockstep.value;

import dev.lockstep.io.SafeText;
import java.util.List;
import java.util.regex.Pattern;

/** Prints values in TLA+ syntax. */
public final class TlaText {
  private static final Pattern IDENTIFIER = Pattern.compile("[0-9_]*+[A-Za-z][A-Za-z0-9_]*+");

  private final StringBuilder out = new StringBuilder();
  private final int limit;

  private TlaText(int limit) {
    this.limit = limit;
  }

  static String of(Value value) {
    TlaText text = new TlaText(Integer.MAX_VALUE);
    text.print(value);
    return text.out.toString();
  }

  /** The value on one terminal-safe line, cut to about the given length. */
  public static String brief(Value value, int length) {
    TlaText text = new TlaText(length);
    text.print(value);
    return SafeText.line(SafeText.abbreviate(text.out.toString(), length));
  }

  /** A place inside a variable, such as {@code node[2].anchors}. */
  public static String path(String variable, List<Value> keys) {
    StringBuilder path = new StringBuilder(SafeText.line(variable));
    for (Value key : keys) {
      path.append(isFieldName(key) ? "." + key.asString() : "[" + brief(key, 80) + "]");
    }
    return path.toString();
  }

  private static boolean isFieldName(Value key) {
    return key instanceof TlaString name && IDENTIFIER.matcher(name.value()).matches();
  }

  private void print(Value value) {
    if (value instanceof TlaString string) {
      quote(string.value());
    } else if (value instanceof TlaSet set) {
      list("{", set.elements(), "}");
    } else if (value instanceof TlaFunction function && function.isSequence()) {
      list("<<", function.values(), ">>");
    } else if (value instanceof TlaFunction function) {
      entries(function);
    } else {
      out.append(value);
    }
  }

  private void list(String open, List<Value> elements, String close) {
    out.append(open);
    for (int i = 0; i < elements.size() && out.length() <= limit; i++) {
      out.append(i == 0 ? "" : ", ");
      print(elements.get(i));
    }
    out.append(close);
  }

  private void entries(TlaFunction function) {
    boolean fields = true;
    for (int i = 0; fields && i < function.size(); i++) {
      fields = isFieldName(function.keyAt(i));
    }
    out.append(fields ? '[' : '(');
    for (int i = 0; i < function.size() && out.length() <= limit; i++) {
      if (fields) {
        out.append(i == 0 ? "" : ", ").append(function.keyAt(i).asString()).append(" |-> ");
      } else {
        out.append(i == 0 ? "" : " @@ ");
        print(function.keyAt(i));
        out.append(" :> ");
      }
      print(function.values().get(i));
    }
    out.append(fields ? ']' : ')');
  }

  private void quote(String text) {
    out.append('"');
    for (int i = 0; i < text.length() && out.length() <= limit; i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"' -> out.append("\\\"");
        case '\\' -> out.append("\\\\");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        case '\f' -> out.append("\\f");
        default -> out.append(c);
      }
    }
    out.append('"');
  }
}
