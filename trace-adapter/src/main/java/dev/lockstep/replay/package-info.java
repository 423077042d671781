/** Replays a trace of any spec against an adapter, and says where the two differ. */
@NullMarked
package dev.lockstep.replay;

import org.jspecify.annotations.NullMarked;
