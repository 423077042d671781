package dev.lockstep.format;

import org.jspecify.annotations.Nullable;

/** The states of a file, in order. */
interface Frames extends AutoCloseable {
  @Nullable Frame next();

  @Override
  void close();
}
