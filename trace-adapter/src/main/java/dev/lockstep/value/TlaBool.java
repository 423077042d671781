package dev.lockstep.value;

/** TRUE or FALSE. */
public record TlaBool(boolean value) implements Value {
  public static final TlaBool TRUE = new TlaBool(true);
  public static final TlaBool FALSE = new TlaBool(false);

  @Override
  public boolean asBoolean() {
    return value;
  }

  @Override
  public String toString() {
    return value ? "TRUE" : "FALSE";
  }
}
