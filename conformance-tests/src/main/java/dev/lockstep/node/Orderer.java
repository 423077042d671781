package dev.lockstep.node;

import java.util.List;

/** To implement: the ordering phase of one process. Vertices go in, and commits come out. */
@FunctionalInterface
public interface Orderer extends AutoCloseable {
  /**
   * A well-formed vertex enters the process's DAG: once, and after all its parents. The process's
   * own vertices come this way too; genesis vertices do not.
   *
   * @return the batches that this lets the orderer deliver, oldest first
   * @throws VertexRefusedException if the vertex is invalid by the implementation's own rules
   */
  List<Batch> add(Vertex vertex);

  /** The process crashes and recovers. It must lose nothing, and deliver nothing again. */
  default void restart() {}

  /** The trace is over, or the process has turned Byzantine. */
  @Override
  default void close() {}
}
