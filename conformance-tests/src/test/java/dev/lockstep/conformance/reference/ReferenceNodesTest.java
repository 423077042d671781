package dev.lockstep.conformance.reference;

import dev.lockstep.conformance.Conformance;
import dev.lockstep.conformance.Harness;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The only test that PIT runs, so it must hold nothing but the bundled traces. */
class ReferenceNodesTest {
  @TestFactory
  Stream<DynamicTest> followEveryBundledTraceExactly() {
    return Conformance.bundled(Harness.ofNodes(new ReferenceNodes()));
  }
}
