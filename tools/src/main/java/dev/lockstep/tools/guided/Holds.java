package dev.lockstep.tools.guided;

import dev.lockstep.tools.guided.Traits.Label;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Which labels are held back, over time counted in steps.
 *
 * <p>Most kinds of label are left alone in any one schedule. Holding a few kinds hard gives a
 * partition or a withheld leader; holding all of them a little would only give the uniform walk.
 */
final class Holds {
  private static final double SHARE_OF_KINDS = 0.35;
  private static final Temper CALM = new Temper(0, Integer.MAX_VALUE);

  private final RandomGenerator random;
  private final int horizon;
  private final LongHolds longHolds;
  private final Map<Value, Temper> tempers = new HashMap<>();
  private final Map<Label, Spell> spells = new HashMap<>();

  /** How often a label of one kind is held, and the typical length of a spell. */
  private record Temper(double chance, double length) {}

  private record Spell(boolean held, long until) {}

  /** The horizon is the length of an undisturbed run; at 0, nothing is ever held. */
  Holds(RandomGenerator random, int horizon, LongHolds longHolds) {
    this.longHolds = longHolds;
    this.random = random;
    this.horizon = horizon;
  }

  /** When the last hold on these labels ends; {@code now} if there is none. */
  long heldUntil(List<Label> labels, long now) {
    long until = isCalm() ? now : longHolds.heldUntil(labels, now);
    for (Label label : labels) {
      Temper temper = tempers.computeIfAbsent(label.kind(), kind -> drawTemper());
      if (temper.chance() > 0) {
        Spell spell = spells.get(label);
        if (spell == null || spell.until() <= now) {
          spell = drawSpell(temper, now);
          spells.put(label, spell);
        }
        until = spell.held() ? Math.max(until, spell.until()) : until;
      }
    }
    return until;
  }

  boolean isCalm() {
    return horizon == 0;
  }

  private Temper drawTemper() {
    if (isCalm() || random.nextDouble() >= SHARE_OF_KINDS) {
      return CALM;
    }
    return new Temper(random.nextDouble(0.15, 0.8), horizon * between(random, 1 / 24.0, 1 / 1.5));
  }

  private Spell drawSpell(Temper temper, long now) {
    long length = 1 + (long) (temper.length() * random.nextDouble(0.3, 1.7));
    return new Spell(random.nextDouble() < temper.chance(), now + length);
  }

  /** Uniform on a logarithmic scale. StrictMath gives the same bits on every machine. */
  static double between(RandomGenerator random, double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
