package dev.lockstep.value;

import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Limits;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. */
public final class TlaInt implements Value {
  private static final TlaInt[] SMALL = new TlaInt[4096];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new TlaInt(i, null);
    }
  }

  private final long small;
  private final @Nullable BigInteger big;

  private TlaInt(long small, @Nullable BigInteger big) {
    this.small = small;
    this.big = big;
  }

  static TlaInt of(long value) {
    return value >= 0 && value < SMALL.length ? SMALL[(int) value] : new TlaInt(value, null);
  }

  static TlaInt of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : new TlaInt(0, value);
  }

  static TlaInt parse(String digits) {
    if (digits.length() > Limits.DIGITS) {
      throw new InputException(
          "an integer is longer than the limit of " + Limits.DIGITS + " digits");
    }
    try {
      return digits.length() < 19 ? of(Long.parseLong(digits)) : of(new BigInteger(digits));
    } catch (NumberFormatException e) {
      throw new InputException(TlaText.brief(Value.of(digits), 40) + " is not an integer", e);
    }
  }

  public boolean fitsLong() {
    return big == null;
  }

  public BigInteger asBigInteger() {
    return big == null ? BigInteger.valueOf(small) : big;
  }

  @Override
  public int asInt() {
    return big == null && (int) small == small ? (int) small : Value.super.asInt();
  }

  @Override
  public long asLong() {
    return big == null ? small : Value.super.asLong();
  }

  int compare(TlaInt other) {
    return big == null && other.big == null
        ? Long.compare(small, other.small)
        : asBigInteger().compareTo(other.asBigInteger());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TlaInt that && small == that.small && Objects.equals(big, that.big);
  }

  @Override
  public int hashCode() {
    return big == null ? Long.hashCode(small) : big.hashCode();
  }

  @Override
  public String toString() {
    return big == null ? Long.toString(small) : big.toString();
  }
}
