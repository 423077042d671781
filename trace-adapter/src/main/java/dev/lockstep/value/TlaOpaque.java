package dev.lockstep.value;

/** A value that a tool printed without enumerating it, such as {@code Nat}; equal by its text. */
public record TlaOpaque(String text) implements Value {
  @Override
  public String toString() {
    return text;
  }
}
