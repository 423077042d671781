/** The implementation under test: its options, and loading it. */
@NullMarked
package dev.lockstep.tools.subject;

import org.jspecify.annotations.NullMarked;
