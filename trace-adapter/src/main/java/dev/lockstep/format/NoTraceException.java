package dev.lockstep.format;

import dev.lockstep.io.InputException;

/** A file that is not damaged, but holds no trace; in a folder it is passed over. */
final class NoTraceException extends InputException {
  private static final long serialVersionUID = 1L;

  NoTraceException(String message) {
    super(message);
  }
}
