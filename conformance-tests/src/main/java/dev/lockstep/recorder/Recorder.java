package dev.lockstep.recorder;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Writes one log of all the nodes of a running system. It and its nodes are safe for any threads:
 * calls on one node take turns, and calls on different nodes run at once. A vertex is logged before
 * its node returns it, so the log's order respects causality.
 *
 * <p>Every process must be a {@link #node} or be declared {@link #corrupt}.
 */
public final class Recorder implements AutoCloseable {
  private final NodeFactory factory;
  private final Setup setup;
  private final Journal journal;

  private Recorder(NodeFactory factory, Setup setup, Journal journal) {
    this.factory = factory;
    this.setup = setup;
    this.journal = journal;
  }

  /**
   * Starts a log, which appears on {@link #close}, gzipped if its name ends in {@code .gz}.
   *
   * @param factory makes the nodes; what it {@link NodeFactory#shows shows} is logged
   * @param setup that of any one process
   */
  public static Recorder create(Path log, NodeFactory factory, Setup setup) {
    return new Recorder(factory, setup, new Journal(log, setup, factory.shows()));
  }

  /**
   * Makes the node of a process, once. Run the system with it in place of the factory's own.
   *
   * @param deliver takes each batch at the end of the call that causes it
   */
  public Node node(int process, Consumer<Batch> deliver) {
    journal.start(process);
    Setup own = Setup.of(setup.description(), process, setup.constants(), setup.coin());
    return new RecordedNode(factory, own, deliver, journal);
  }

  /** The process is Byzantine from now on. Make no more calls on its node, if it has one. */
  public void corrupt(int process) {
    journal.corrupt(process);
  }

  /** A Byzantine process has made this well-formed vertex. Call it before anyone is sent it. */
  public void forge(Vertex vertex) {
    journal.forge(vertex);
  }

  /** A Byzantine process is about to send this malformed vertex, which has an id of its own. */
  public void garble(int sender, Vertex vertex) {
    journal.garble(sender, vertex);
  }

  /** Ends the log and publishes the file. Stop the nodes first. */
  @Override
  public void close() {
    journal.close();
  }
}
