/** Hedera's consensus class behind Lockstep's orderer interface. */
@NullMarked
package example.hedera;

import org.jspecify.annotations.NullMarked;
