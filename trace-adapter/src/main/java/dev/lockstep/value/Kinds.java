package dev.lockstep.value;

import dev.lockstep.io.InputException;

/** The order and the names of the kinds of value. */
final class Kinds {
  private Kinds() {}

  static int compare(Value a, Value b) {
    if (a instanceof TlaInt x && b instanceof TlaInt y) {
      return x.compare(y);
    } else if (a instanceof TlaString x && b instanceof TlaString y) {
      return x.value().compareTo(y.value());
    } else if (a instanceof TlaFunction x && b instanceof TlaFunction y) {
      return x.compare(y);
    } else if (a instanceof TlaSet x && b instanceof TlaSet y) {
      return x.compare(y);
    } else if (a instanceof TlaModelValue x && b instanceof TlaModelValue y) {
      return x.name().compareTo(y.name());
    } else if (a instanceof TlaBool x && b instanceof TlaBool y) {
      return Boolean.compare(x.value(), y.value());
    } else if (a instanceof TlaOpaque x && b instanceof TlaOpaque y) {
      return x.text().compareTo(y.text());
    }
    return Integer.compare(rank(a), rank(b));
  }

  private static int rank(Value value) {
    if (value instanceof TlaBool) {
      return 0;
    } else if (value instanceof TlaInt) {
      return 1;
    } else if (value instanceof TlaString) {
      return 2;
    } else if (value instanceof TlaModelValue) {
      return 3;
    } else if (value instanceof TlaOpaque) {
      return 4;
    }
    return value instanceof TlaSet ? 5 : 6;
  }

  static String describe(Value value) {
    if (value instanceof TlaFunction function) {
      return function.isSequence() ? "a sequence" : function.isRecord() ? "a record" : "a function";
    }
    return switch (rank(value)) {
      case 0 -> "a boolean";
      case 1 -> "an integer";
      case 2 -> "a string";
      case 3 -> "a model value";
      case 4 -> "an unevaluated expression";
      default -> "a set";
    };
  }

  static InputException mismatch(String expected, Value found) {
    return new InputException(
        "expected " + expected + ", found " + describe(found) + ": " + TlaText.brief(found, 80));
  }

  /** Spreads a hash, so that sums of hashes, which can be updated in place, rarely collide. */
  static int mix(int hash) {
    int h = (hash + 0x7f4a7c15) * 0x9e3779b1;
    h = (h ^ (h >>> 15)) * 0x85ebca6b;
    return h ^ (h >>> 13);
  }
}
