package dev.lockstep.value;

/** A TLC model value: equal only to the model value of the same name. */
public record TlaModelValue(String name) implements Value {
  @Override
  public String asString() {
    return name;
  }

  // Written out because the generated methods are slow to link in a short run.
  @Override
  public boolean equals(Object other) {
    return other instanceof TlaModelValue that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return ~name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
