package dev.lockstep.value;

/** A string. */
public record TlaString(String value) implements Value {
  @Override
  public String asString() {
    return value;
  }

  // Written out because the generated methods are slow to link in a short run.
  @Override
  public boolean equals(Object other) {
    return other instanceof TlaString that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return TlaText.of(this);
  }
}
