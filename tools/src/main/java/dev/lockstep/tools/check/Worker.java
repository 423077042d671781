package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;

/**
 * The joining side of a distributed check: runs TLC's worker for each search of a {@link Cluster}.
 *
 * @param tools gives the TLC and the libraries to use; the model itself comes from the server
 */
public record Worker(InetSocketAddress server, ModelSource tools, int threads, Listener listener) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** Works until the server is done, and returns the number of searches that it was sent to. */
  public int run() throws InterruptedException {
    try (ModelFiles files = ModelFiles.stage(tools);
        Socket socket = connect()) {
      DataInputStream orders = new DataInputStream(socket.getInputStream());
      socket.setKeepAlive(true);
      socket.setSoTimeout((int) PATIENCE.toMillis());
      int port = next(orders);
      socket.setSoTimeout(0);
      listener.note("joined " + Addresses.show(server));
      int searches = 0;
      while (port != Cluster.DONE) {
        if (port == Cluster.IDLE) {
          port = next(orders);
          continue;
        }
        searches++;
        try (TlcProcess process = new TlcProcess(launch(files, socket, port))) {
          Thread relay = new Thread(() -> relayErrors(process.output()), "worker-output");
          relay.setDaemon(true);
          relay.start();
          port = next(orders);
        }
      }
      return searches;
    } catch (IOException e) {
      String cause = e.getMessage() == null ? "the connection was closed" : e.getMessage();
      throw new InputException("no server at " + Addresses.show(server) + ": " + cause, e);
    }
  }

  /** A worker may be started before its server. */
  private Socket connect() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (int tries = 0; ; tries++) {
      try {
        return new Socket(server.getAddress(), server.getPort());
      } catch (ConnectException refused) {
        if (System.nanoTime() - deadline > 0) {
          throw refused;
        } else if (tries == 0) {
          listener.note("waiting up to a minute for " + Addresses.show(server));
        }
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  private int next(DataInputStream orders) throws IOException {
    if (orders.readLong() != Cluster.GREETING) {
      throw new InputException(
          Addresses.show(server) + " is not this version's 'lockstep check --serve'");
    }
    return orders.readInt();
  }

  /** The server calls back on the address by which it was reached from here. */
  private TlcProcess.Launch launch(ModelFiles files, Socket socket, int port) {
    String worker = "tlc2.tool.distributed.TLCWorker";
    return new TlcProcess.Launch(
        files.scratch(),
        files.classpath(),
        socket.getLocalAddress(),
        List.of("tlc2.tool.distributed.TLCServer.port=" + port, worker + ".threadCount=" + threads),
        List.of(worker, Addresses.host(server)));
  }

  private void relayErrors(BufferedReader output) {
    try {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith("Error") || line.startsWith("Exception")) {
          listener.warn("TLC: " + SafeText.abbreviate(line, 400));
        }
      }
    } catch (IOException killed) {
      // The search is over.
    }
  }
}
