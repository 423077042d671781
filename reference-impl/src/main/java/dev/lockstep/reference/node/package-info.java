/**
 * What a node is to its caller: the calls it takes, the messages it trades and the state it shows.
 */
@NullMarked
package dev.lockstep.reference.node;

import org.jspecify.annotations.NullMarked;
