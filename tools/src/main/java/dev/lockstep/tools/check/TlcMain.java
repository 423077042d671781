package dev.lockstep.tools.check;

import dev.lockstep.tools.scratch.TempFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.rmi.server.RMISocketFactory;
import java.util.Arrays;

/**
 * Starts TLC in a child JVM. It uses the JDK alone, so that any build of TLC can be beside it.
 *
 * <p>Arguments: the folder to remove if the parent dies, TLC's main class, and that class's own.
 */
final class TlcMain {
  private TlcMain() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Thread watch = new Thread(() -> endWithParent(Path.of(args[0])), "parent-watch");
    watch.setDaemon(true);
    watch.start();
    // Even a local run exports its fingerprint set, by default on every interface.
    RMISocketFactory.setSocketFactory(
        new BoundSockets(InetAddress.getByName(System.getProperty("java.rmi.server.hostname"))));
    Class.forName(args[1])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length));
  }

  /** Standard input closes however the parent ends, even when it is killed outright. */
  private static void endWithParent(Path scratch) {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
      TempFolder.delete(scratch);
    } catch (IOException e) {
      TempFolder.delete(scratch);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private static final class BoundSockets extends RMISocketFactory {
    private final InetAddress address;

    BoundSockets(InetAddress address) {
      this.address = address;
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
      return new Socket(host, port);
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
      return new ServerSocket(port, 0, address);
    }
  }
}
