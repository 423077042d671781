package dev.lockstep.tools.oracle;

import dev.lockstep.tools.oracle.Expressions.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes a {@link SmallSpec} from a seed, out of the constructs that an evaluator can get wrong. */
final class SpecGenerator {
  private static final String PRELUDE =
      """
      EXTENDS Naturals, Sequences, FiniteSets, TLC
      CONSTANT K
      VARIABLES x, y, s
      vars == <<x, y, s>>
      Two == 2
      Twice(F(_), n) == F(F(n))
      Unless(c, m, n) == IF c THEN m ELSE n
      At(f, n) == f[n]
      RECURSIVE Sum(_), Down(_, _)
      Sum(S) == IF S = {} THEN 0 ELSE LET m == CHOOSE m \\in S : TRUE IN m + Sum(S \\ {m})
      Down(m, n) == IF m = 0 THEN n ELSE Down(m - 1, (n + y) % 3)
      Fib[n \\in Nat] == IF n < 2 THEN x ELSE Fib[n - 1] + Fib[n - 2] + 1
      Rule(n) == n
      Same(n) == n
      When(c, Act) == c /\\ Act
      Put(m, n) == x' = m /\\ y' = n /\\ UNCHANGED s
      """;

  private static final Scope STATE = Scope.STATE;

  private final SplittableRandom random;
  private final boolean levels;
  private final boolean draws;
  private final Expressions write;
  private final StringBuilder text = new StringBuilder();

  private SpecGenerator(long seed) {
    random = new SplittableRandom(seed).split();
    levels = random.nextInt(8) == 0;
    draws = !levels && random.nextInt(12) == 0;
    write = new Expressions(random, "z" + seed, levels);
  }

  static SmallSpec generate(long seed) {
    return new SpecGenerator(seed).spec();
  }

  private SmallSpec spec() {
    text.append(PRELUDE);
    if (levels || draws) {
      line("T == INSTANCE TLC");
    }
    operators();
    List<SmallSpec.Action> actions = new ArrayList<>();
    List<String> disjuncts = new ArrayList<>();
    for (int tag = 1, count = 2 + random.nextInt(3); tag <= count; tag++) {
      boolean drawn = draws && tag == 1;
      SmallSpec.Action action = action("A" + tag, drawn);
      actions.add(action);
      String call = action.hasArgument() ? "\\E i \\in 0..1 : A" + tag + "(i)" : action.name();
      disjuncts.add("\n  \\/ \\E tag \\in {" + tag + "} : " + (drawn ? SmallSpec.DRAW : call));
    }
    line("Next ==" + String.join("", disjuncts));
    line(
        write.pick(
            "Init == x = 0 /\\ y = 1 /\\ s = {}",
            "Init == x \\in 0..1 /\\ s = {x} /\\ y = Down(0, x)",
            "Init == s = {} /\\ x \\in 0..2 /\\ LET n == (x + 1) % 3 IN y = Same(n)"));
    String checks = checks();
    String constraints = constraints();
    return new SmallSpec(text.toString(), actions, checks, constraints, levels);
  }

  private void operators() {
    write.offerCall("Same(#)");
    line("Variant(n) == " + write.number(1, STATE.withPrimed("n")));
    write.offerCall("Rule(#)");
    line("D0 == " + write.number(2, STATE));
    write.offerCall("D0");
    if (random.nextBoolean()) {
      line(
          write.fill(
              "I == INSTANCE Inner WITH C <- K, Op <- " + write.pick("Same", "Rule") + ", v <- #",
              1,
              STATE));
      line("J(n) == INSTANCE Inner WITH C <- 1, Op <- Same, v <- n");
      List.of("I!Shifted", "I!Get(#)", "J(y)!Get(#)", "J((x + y) % 3)!Shifted")
          .forEach(write::offerCall);
    }
    line("D2(m, n) == " + write.number(2, STATE.withPrimed("m").withPrimed("n")));
    write.offerCall("D2(#, #)");
    line(write.function("Table", "n", 1, STATE));
    write.offerCall("Table[#]");
  }

  private SmallSpec.Action action(String name, boolean drawn) {
    int kind = drawn ? 0 : random.nextInt(12);
    boolean hasArgument = drawn || (kind < 4 && random.nextBoolean());
    Scope scope = hasArgument ? STATE.with("i") : STATE;
    String body = kind < 4 ? conjunction(scope, drawn) : wrapper(kind, name);
    line(name + (hasArgument ? "(i)" : "") + " == " + body);
    if (kind < 4) {
      write.offerEnabled(hasArgument ? name + "(#)" : write.pick(name, "<<" + name + ">>_x"));
    }
    return new SmallSpec.Action(name, hasArgument, kind < 4);
  }

  private String conjunction(Scope scope, boolean drawn) {
    String guard = random.nextBoolean() ? "TRUE" : write.truth(2, scope);
    String first =
        drawn ? "x' = i" : write.fill(write.pick("x' = #", "x' \\in {#, (x + 1) % 3}"), 2, scope);
    String rest =
        write.fill(
            write.pick(
                "y' = # /\\ s' = $", "UNCHANGED y /\\ s' = $", "y' \\in {#, #} /\\ UNCHANGED s"),
            2,
            scope.withPrimed("x'"));
    String after = random.nextBoolean() ? "TRUE" : write.truth(2, scope.withNext());
    return String.join(" /\\ ", guard, first, rest, after);
  }

  private String wrapper(int kind, String name) {
    String helper = "H" + name;
    String any = "x' \\in 0..2 /\\ y' \\in {y, (y + 1) % 3} /\\ s' = s";
    switch (kind) {
      case 4, 5 -> {
        Scope scope = STATE.withPrimed("new");
        line(
            "%s(new) == LET %s IN new \\in 0..2 /\\ y' = (f[%s] + %s) %% 3 /\\ UNCHANGED s"
                .formatted(
                    helper,
                    write.function("f", "k", 1, scope),
                    write.number(0, STATE),
                    write.number(1, scope)));
        return helper + "(x')";
      }
      case 6 -> {
        line(helper + " == " + conjunction(STATE, false));
        return write.fill(
            "LET w == " + write.pick("<<x, y>>", "vars", "#") + " IN <<" + helper + ">>_w",
            1,
            STATE);
      }
      case 7 -> {
        return "LET w == "
            + write.number(2, STATE)
            + " IN "
            + any
            + " /\\ "
            + write.pick(
                "UNCHANGED w", "w' /= w", "UNCHANGED <<(w + x) % 2>>", "Rule(w)' > Rule(w)");
      }
      case 8 -> {
        line(
            helper
                + "(m) == "
                + any
                + " /\\ "
                + write.truth(2, STATE.with("m").withNext())
                + " /\\ m' >= m");
        return write.fill(helper + "(#)", 2, STATE);
      }
      case 9 -> {
        line(helper + " == INSTANCE Inner WITH C <- K, Op <- Rule, v <- " + write.pick("x", "y"));
        return write.fill(helper + "!Step(#) /\\ " + any, 1, STATE);
      }
      case 10 -> {
        return write.fill(write.pick("When(?, Put(#, #))", "[Put(#, #)]_vars"), 1, STATE);
      }
      default -> {
        return write.fill("Put(#, #)", 2, STATE);
      }
    }
  }

  private String checks() {
    if (random.nextInt(3) > 0) {
      return "";
    } else if (random.nextBoolean()) {
      line(write.fill("Inv == (? \\/ ? \\/ x = 0) /\\ (y < 2 \\/ ?)", 2, STATE));
      return "INVARIANT Inv\n";
    }
    line(write.fill("Prop == [][? \\/ ? \\/ x' = x]_vars", 2, STATE.withNext()));
    return "PROPERTY Prop\n";
  }

  private String constraints() {
    if (levels && random.nextBoolean()) {
      line("Bound == " + write.pick("", "T!") + "TLCGet(\"level\") < " + (3 + random.nextInt(2)));
      return "CONSTRAINT Bound\n";
    } else if (random.nextInt(5) > 0) {
      return "";
    } else if (random.nextBoolean()) {
      line(write.fill("Bound == x = 0 \\/ ?", 2, STATE));
      return "CONSTRAINT Bound\n";
    }
    line(write.fill("Bound == ? \\/ x' /= x", 2, STATE.withNext()));
    return "ACTION_CONSTRAINT Bound\n";
  }

  private void line(String definition) {
    text.append(definition).append('\n');
  }
}
