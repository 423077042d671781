package dev.lockstep.tools.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Writes random TLA+ expressions over {@code x, y \in 0..2} and {@code s \subseteq 0..1}. They are
 * typed, so that TLC can evaluate nearly all of them, and every number stays in 0..2.
 */
final class Expressions {
  /**
   * What an expression may use.
   *
   * @param plain names of numbers that may stand under a prime
   * @param primed names of numbers that may not, as they may hold one
   * @param next whether the whole next state is known
   */
  record Scope(List<String> plain, List<String> primed, boolean next) {
    static final Scope STATE = new Scope(List.of("x", "y"), List.of(), false);

    Scope with(String name) {
      return new Scope(plus(plain, name), primed, next);
    }

    Scope withPrimed(String name) {
      return new Scope(plain, plus(primed, name), next);
    }

    /** Adds a name that is defined by an expression of this scope. */
    Scope withDefined(String name) {
      return next || !primed.isEmpty() ? withPrimed(name) : with(name);
    }

    Scope withNext() {
      return new Scope(plain, primed, true);
    }

    Scope unprimed() {
      return new Scope(plain, List.of(), false);
    }

    private static List<String> plus(List<String> names, String name) {
      return Stream.concat(names.stream(), Stream.of(name, name)).toList();
    }
  }

  private final SplittableRandom random;
  private final String salt;
  private final boolean levels;
  private final List<String> calls = new ArrayList<>();
  private final List<String> enablings = new ArrayList<>();
  private int names;

  /** The salt keeps the strings of one spec apart from those of the next. */
  Expressions(SplittableRandom random, String salt, boolean levels) {
    this.random = random;
    this.salt = salt;
    this.levels = levels;
  }

  /** Offers a call that gives a number, with {@code #} for each argument. */
  void offerCall(String call) {
    calls.add(call);
  }

  void offerEnabled(String action) {
    enablings.add(action);
  }

  String fresh(String stem) {
    return stem + ++names;
  }

  String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  /** Replaces each {@code #} by a number, each {@code ?} by a truth and each {@code $} by a set. */
  String fill(String template, int depth, Scope scope) {
    StringBuilder text = new StringBuilder();
    for (char c : template.toCharArray()) {
      text.append(
          switch (c) {
            case '#' -> number(depth, scope);
            case '?' -> truth(depth, scope);
            case '$' -> set(depth, scope);
            default -> String.valueOf(c);
          });
    }
    return text.toString();
  }

  String number(int depth, Scope scope) {
    if (depth <= 0) {
      List<String> known =
          !scope.primed().isEmpty() && random.nextBoolean() ? scope.primed() : scope.plain();
      return random.nextInt(5) == 0 ? "" + random.nextInt(3) : pick(known);
    }
    return "(" + compound(depth - 1, scope) + ")";
  }

  private String compound(int d, Scope scope) {
    String a = fresh("a");
    String b = fresh("b");
    return switch (random.nextInt(20)) {
      case 0 -> fill(pick("(# + #) % 3", "(# + 1) % 3", "IF ? THEN # ELSE #"), d, scope);
      case 1, 2 -> let(a + " == " + number(d, scope), number(d, scope.withDefined(a)));
      case 3, 4 ->
          let(function(a, b, d, scope), fill("(" + a + "[#] + " + a + "[#]) % 3", d - 1, scope));
      case 5 ->
          let(a + "(" + b + ") == " + number(d, scope.withPrimed(b)), fill(a + "(#)", d, scope));
      case 6 ->
          "Twice(LAMBDA " + a + " : " + number(d, scope.withPrimed(a)) + fill(", #)", d, scope);
      case 7 ->
          fill(pick("Sum($) % 3", "Cardinality($)", "Down(#, #)", "Fib[# + 1] % 3"), d, scope);
      case 8 -> fill("CHOOSE " + a + " \\in 0..2 : " + a + " >= #", d, scope);
      case 9 ->
          fill(
              pick("Unless(TRUE, #, Head(<<>>))", "Unless(?, #, #)", "[p |-> #, q |-> #].q"),
              d,
              scope);
      case 10 ->
          "At(" + "[" + a + " \\in 0..2 |-> " + number(d, scope.with(a)) + fill("], #)", d, scope);
      case 11 ->
          "Len(SelectSeq("
              + fill("<<#, #>>", d, scope)
              + ", LAMBDA "
              + a
              + " : "
              + truth(d, scope.withPrimed(a))
              + "))";
      case 12 -> firstString(a, d, scope);
      case 13 -> levels ? pick("TLCGet(\"level\")", "T!TLCGet(\"level\")") + " % 3" : "K";
      case 14, 15 -> scope.next() ? "(" + number(d + 1, scope.unprimed()) + ")'" : number(d, scope);
      default -> fill(pick(calls), d, scope);
    };
  }

  /** Defines {@code name} as a function on 0..2, in one of the ways that TLC treats apart. */
  String function(String name, String bound, int depth, Scope scope) {
    String body = number(depth, scope.with(bound));
    return switch (random.nextInt(4)) {
      case 0 ->
          "%s[%s \\in 0..2] == IF %2$s = 0 THEN %s ELSE (%1$s[%2$s - 1] + 1) %% 3"
              .formatted(name, bound, body);
      case 1 -> "%s == [%s \\in Nat |-> %s]".formatted(name, bound, body);
      default -> "%s == [%s \\in 0..2 |-> %s]".formatted(name, bound, body);
    };
  }

  /** Strings made at run time, in an order that neither their text nor their length gives. */
  private String firstString(String name, int depth, Scope scope) {
    String made = "(\"" + salt + name + "\" \\o ToString(%s + 0 * x))";
    int first = random.nextInt(3);
    return "LET %s == <<%s, %s>> IN IF %1$s[1] = (CHOOSE %1$sc \\in {%1$s[2], %1$s[1]} : TRUE) THEN %s ELSE %s"
        .formatted(
            name,
            made.formatted(first),
            made.formatted((first + 1) % 3),
            number(depth, scope),
            number(depth, scope));
  }

  private static String let(String definition, String body) {
    return "LET " + definition + " IN " + body;
  }

  String truth(int depth, Scope scope) {
    String a = fresh("q");
    int d = depth - 1;
    String text =
        switch (random.nextInt(depth <= 0 ? 2 : 7)) {
          case 0, 1 -> fill(pick("# <= #", "# /= #", "# + # > 1", "# \\notin $"), d, scope);
          case 2 -> fill(pick("? \\/ ?", "? => ?", "~? \\/ (? /\\ ?)", "$ \\subseteq $"), d, scope);
          case 3 ->
              pick("\\E ", "\\A ") + a + " \\in " + set(d, scope) + " : " + truth(d, scope.with(a));
          case 4 ->
              enablings.isEmpty()
                  ? truth(d, scope)
                  : "ENABLED " + fill(pick(enablings), 0, scope.unprimed());
          default ->
              scope.next()
                  ? "UNCHANGED " + number(depth, scope.unprimed())
                  : fill("# >= #", depth, scope);
        };
    return "(" + text + ")";
  }

  String set(int depth, Scope scope) {
    String a = fresh("e");
    int d = depth - 1;
    String text =
        switch (random.nextInt(depth <= 0 ? 2 : 6)) {
          case 0 -> "s";
          case 1 -> fill("{# % 2}", d, scope);
          case 2 -> fill(pick("$ \\cup $", "$ \\ $", "UNION {$, $}"), d, scope);
          case 3 -> "{" + a + " \\in 0..1 : " + truth(d, scope.with(a)) + "}";
          case 4 ->
              "UNION {"
                  + a
                  + " \\in SUBSET {0, 1} : Cardinality("
                  + a
                  + fill(") + # < 2}", d, scope);
          default ->
              "{" + number(d, scope.with(a)) + " % 2 : " + a + " \\in " + set(d, scope) + "}";
        };
    return "(" + text + ")";
  }
}
