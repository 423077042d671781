/** The results of commands, as text and as JSON. */
@NullMarked
package dev.lockstep.tools.render;

import org.jspecify.annotations.NullMarked;
