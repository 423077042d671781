package dev.lockstep.node;

/**
 * To throw from {@link Orderer#add}, with nothing changed, for a vertex that is invalid by the
 * implementation's own rules. At the level {@code safety} the vertex drops out, with all that
 * builds on it. At the other levels it is a failure.
 */
public final class VertexRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public VertexRefusedException(String reason) {
    super(reason, null, false, false);
  }
}
