package dev.lockstep.value;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.io.internal.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses values as TLC prints them. It evaluates nothing: a set that TLC left symbolic, such as
 * {@code SUBSET S}, becomes a {@link TlaOpaque}, and any other name is a model value.
 */
public final class TlaParser {
  /** A longer range stays symbolic, since a few characters could otherwise fill the heap. */
  private static final int MAX_RANGE = 100_000;

  private static final int MAX_EXPANDED = 10 * MAX_RANGE;
  private static final Set<String> INFINITE = Set.of("Nat", "Int", "Real", "STRING");
  private static final Set<String> OPERATORS = Set.of("SUBSET", "UNION");
  private static final Pattern FIELD = Pattern.compile("([^\\[\\]{}(),\"<>|]++)\\|->");
  private static final Pattern FILTER = Pattern.compile("\\w++\\s++\\\\in\\s");
  private static final Pattern SET_OPERATOR =
      Pattern.compile("\\\\(X|times|cup|cap|union|intersect)?\\s");

  private final String text;
  private int at;
  private int depth;
  private int expanded;

  private TlaParser(String text) {
    this.text = text;
  }

  /** The value that is the whole of the text, or an {@link InputException}. */
  public static Value parse(String text) {
    TlaParser parser = new TlaParser(text);
    Value value = parser.value();
    if (parser.peek() >= 0) {
      throw parser.expected("the end of the value");
    }
    return value;
  }

  private Value value() {
    Value first = operand();
    if (!accept(":>")) {
      return first;
    }
    List<Value> keys = new ArrayList<>(List.of(first));
    List<Value> values = new ArrayList<>(List.of(operand()));
    while (accept("@@")) {
      keys.add(operand());
      require(":>");
      values.add(operand());
    }
    return TlaFunction.of(keys, values);
  }

  private Value operand() {
    peek();
    int start = at;
    Value value = primary();
    if (value instanceof TlaInt low && accept("..")) {
      if (!(primary() instanceof TlaInt high)) {
        throw expected("an integer after ..");
      }
      value = range(low, high);
    }
    return peek() == '\\' && lookingAt(SET_OPERATOR).lookingAt() ? symbolic(start) : value;
  }

  private Value primary() {
    int c = peek();
    if (c == '"') {
      return string();
    } else if (c != '{' && c != '<' && c != '[' && c != '(') {
      return word();
    } else if (++depth > Limits.NESTING) {
      throw new InputException(Limits.TOO_DEEP);
    }
    int start = at;
    Value value;
    if (accept("{")) {
      peek();
      value = lookingAt(FILTER).lookingAt() ? symbolic(start) : TlaSet.of(list("}"));
    } else if (accept("[")) {
      value = record(start);
    } else if (accept("(")) {
      value = value();
      require(")");
    } else {
      require("<<");
      value = TlaFunction.sequence(list(">>"));
    }
    depth--;
    return value;
  }

  private List<Value> list(String close) {
    List<Value> elements = new ArrayList<>();
    if (!accept(close)) {
      do {
        elements.add(value());
      } while (accept(","));
      require(close);
    }
    return elements;
  }

  private Value record(int start) {
    if (accept("]")) {
      return TlaFunction.EMPTY;
    }
    List<Value> keys = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    do {
      Matcher field = lookingAt(FIELD);
      if (!field.lookingAt() || field.group(1).isBlank()) {
        return setOfFunctions(start, keys.isEmpty());
      }
      keys.add(Value.of(field.group(1).strip()));
      at = field.end();
      values.add(value());
    } while (accept(","));
    require("]");
    return TlaFunction.of(keys, values);
  }

  private Value setOfFunctions(int start, boolean possible) {
    InputException failure = expected("a field and |->");
    TlaOpaque set = symbolic(start);
    if (possible && (set.text().contains(" -> ") || set.text().matches("\\[ ?\\w+ ?:.*"))) {
      return set;
    }
    throw failure;
  }

  private Value word() {
    int start = at;
    boolean digits = true;
    at += text.startsWith("-", at) ? 1 : 0;
    int first = at;
    for (; at < text.length() && isWordPart(text.charAt(at)); at++) {
      digits &= text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
    String word = text.substring(start, at);
    if (at == first || (first > start && !digits)) {
      at = start;
      throw expected("a value");
    } else if (digits) {
      return TlaInt.parse(word);
    } else if (OPERATORS.contains(word) || (word.equals("Seq") && peek() == '(')) {
      return symbolic(start);
    }
    return switch (word) {
      case "TRUE" -> TlaBool.TRUE;
      case "FALSE" -> TlaBool.FALSE;
      case "BOOLEAN" -> TlaSet.of(TlaBool.FALSE, TlaBool.TRUE);
      default -> INFINITE.contains(word) ? new TlaOpaque(word) : new TlaModelValue(word);
    };
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private Value string() {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at++;
        return Value.of(value.toString());
      }
      int escape =
          c == '\\' && at + 1 < text.length() ? "\"\\nrtf".indexOf(text.charAt(at + 1)) : -1;
      value.append(escape < 0 ? c : "\"\\\n\r\t\f".charAt(escape));
      at += escape < 0 ? 0 : 1;
    }
    throw expected("a closing quote");
  }

  private Value range(TlaInt low, TlaInt high) {
    BigInteger span = high.asBigInteger().subtract(low.asBigInteger());
    if (span.compareTo(BigInteger.valueOf(MAX_RANGE)) >= 0) {
      return new TlaOpaque(low + ".." + high);
    }
    Value[] elements = new Value[span.signum() < 0 ? 0 : span.intValue() + 1];
    expanded += elements.length;
    if (expanded > MAX_EXPANDED) {
      throw new InputException("ranges hold more than the limit of " + MAX_EXPANDED + " integers");
    }
    Arrays.setAll(elements, i -> Value.of(low.asBigInteger().add(BigInteger.valueOf(i))));
    return TlaSet.of(elements);
  }

  /** Takes the text from the start up to whatever ends an operand outside all brackets. */
  private TlaOpaque symbolic(int start) {
    int open = 0;
    at = start;
    while (peek() >= 0 && (open > 0 || !endsOperand())) {
      if (peek() == '"') {
        string();
      } else if (accept("<<") || accept("{") || accept("[") || accept("(")) {
        open++;
      } else if (accept(">>") || accept("}") || accept("]") || accept(")")) {
        open--;
      } else {
        at++;
      }
    }
    if (open > 0) {
      throw expected("a closing bracket");
    }
    return new TlaOpaque(text.substring(start, at).strip().replaceAll("\\s+", " "));
  }

  private boolean endsOperand() {
    return ",}])".indexOf(peek()) >= 0
        || text.startsWith(">>", at)
        || text.startsWith(":>", at)
        || text.startsWith("@@", at);
  }

  private Matcher lookingAt(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private int peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : -1;
  }

  private boolean accept(String token) {
    boolean found = peek() == token.charAt(0) && text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void require(String token) {
    if (!accept(token)) {
      throw expected(token);
    }
  }

  private InputException expected(String what) {
    String rest = text.substring(at, Math.min(text.length(), at + 31));
    String found = rest.isBlank() ? "the end" : "'" + SafeText.abbreviate(rest, 30) + "'";
    return new InputException("expected " + what + ", found " + SafeText.line(found));
  }
}
