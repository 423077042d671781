package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;

/** A change to the rules of one node. It is made anew for each, so a rule may keep state. */
interface Swap {
  Swap NONE =
      new Swap() {
        @Override
        public <T> T apply(T rules, Setup setup) {
          return rules;
        }
      };

  <T> T apply(T rules, Setup setup);
}
