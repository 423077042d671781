package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Result;
import dev.lockstep.io.SafeText;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/**
 * Presents a finished run to the JUnit Platform: a container for each protocol, a test for each
 * trace.
 */
record OutcomeEngine(Outcome outcome) implements TestEngine {
  static final String ID = "lockstep";

  private static final class TraceTest extends AbstractTestDescriptor {
    private final Result result;

    TraceTest(UniqueId id, Result result) {
      super(id, SafeText.line(result.trace()));
      this.result = result;
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }
  }

  @Override
  public String getId() {
    return ID;
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    TestDescriptor root = new EngineDescriptor(id, ID);
    outcome
        .byProtocol()
        .forEach(
            (protocol, results) -> {
              TestDescriptor group =
                  new EngineDescriptor(id.append("protocol", protocol), protocol);
              root.addChild(group);
              for (int i = 0; i < results.size(); i++) {
                group.addChild(
                    new TraceTest(
                        group.getUniqueId().append("trace", "#" + (i + 1)), results.get(i)));
              }
            });
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    report(request.getRootTestDescriptor(), request.getEngineExecutionListener());
  }

  private void report(TestDescriptor descriptor, EngineExecutionListener listener) {
    listener.executionStarted(descriptor);
    descriptor.getChildren().forEach(child -> report(child, listener));
    if (descriptor instanceof TraceTest test && !test.result.passed()) {
      // Only the message: the stack is ours, and a node's own exception may hold any text.
      AssertionError error =
          new AssertionError(test.result.message(outcome.repeat().apply(test.result)));
      error.setStackTrace(new StackTraceElement[0]);
      listener.executionFinished(descriptor, TestExecutionResult.failed(error));
    } else {
      listener.executionFinished(descriptor, TestExecutionResult.successful());
    }
  }
}
