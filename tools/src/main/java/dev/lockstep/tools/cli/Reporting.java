package dev.lockstep.tools.cli;

import dev.lockstep.tools.verify.Reports;
import java.util.Optional;

/** A command with {@code --report}. {@link Errors} turns its report red if it ends in an error. */
interface Reporting {
  /** Empty if no report was asked for. */
  Optional<Reports> reports();
}
