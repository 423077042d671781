package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/**
 * The serving side of a distributed check. A TLC worker can load one model only, so each {@link
 * Worker} stays connected here, and is told the port of each model's TLC server in turn.
 */
public final class Cluster implements AutoCloseable {
  /** Goes before every port. It changes with the protocol. */
  static final long GREETING = 0x4c6f636b73747031L;

  /** In place of a port: there is no search just now. */
  static final int IDLE = 0;

  /** In place of a port: there will be no more. */
  static final int DONE = -1;

  private final ServerSocket door;
  private final List<Socket> workers = new ArrayList<>();
  private int current = IDLE;

  private Cluster(ServerSocket door) {
    this.door = door;
  }

  /** Starts to listen on that address alone. */
  public static Cluster serve(InetSocketAddress address) {
    if (address.getAddress().isAnyLocalAddress()) {
      throw new InputException(
          "cannot serve on every interface: give the one address at which workers reach this"
              + " machine");
    }
    try {
      Cluster cluster = new Cluster(new ServerSocket(address.getPort(), 0, address.getAddress()));
      Thread doorman = new Thread(cluster::admit, "cluster");
      doorman.setDaemon(true);
      doorman.start();
      return cluster;
    } catch (IOException e) {
      throw new InputException(
          "cannot serve on " + Addresses.show(address) + ": " + e.getMessage(), e);
    }
  }

  /** Where workers join. */
  public InetSocketAddress address() {
    return new InetSocketAddress(door.getInetAddress(), door.getLocalPort());
  }

  int freePort() {
    try (ServerSocket probe = new ServerSocket(0, 0, door.getInetAddress())) {
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new InputException("no free port for TLC's server: " + e.getMessage(), e);
    }
  }

  /** Sends every worker, present or future, to the TLC server on this port. */
  synchronized void call(int port) {
    current = port;
    workers.removeIf(worker -> !tell(worker));
  }

  void dismiss() {
    call(IDLE);
  }

  private void admit() {
    try {
      while (true) {
        welcome(door.accept());
      }
    } catch (IOException closed) {
      // Closing the door is how this thread is stopped.
    }
  }

  private synchronized void welcome(Socket worker) {
    if (tell(worker)) {
      workers.add(worker);
    }
  }

  /** Whether there is reason to keep the connection; if not, it is closed. */
  private boolean tell(Socket worker) {
    try {
      DataOutputStream out = new DataOutputStream(worker.getOutputStream());
      out.writeLong(GREETING);
      out.writeInt(current);
      if (current != DONE) {
        return true;
      }
    } catch (IOException gone) {
      // TLC gives a lost worker's states to the others.
    }
    release(worker);
    return false;
  }

  private static void release(Closeable socket) {
    try {
      socket.close();
    } catch (IOException broken) {
      // It is of no more use either way.
    }
  }

  @Override
  public void close() {
    call(DONE);
    release(door);
  }
}
