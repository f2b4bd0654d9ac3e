package tactus.librti.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import tactus.exec.server.Addresses;

/** Passes one connection on to the executive, and can hold back or cut it. */
public final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final java.util.concurrent.Semaphore gate = new java.util.concurrent.Semaphore(1, true);

  public Relay(InetSocketAddress executive) throws IOException {
    start(
        () -> {
          Socket federate = listener.accept();
          Socket upstream = new Socket(executive.getAddress(), executive.getPort());
          sockets.addAll(List.of(federate, upstream));
          start(() -> copy(upstream, federate));
          return copy(federate, upstream);
        });
  }

  public String address() {
    return Addresses.format((InetSocketAddress) listener.getLocalSocketAddress());
  }

  /** Lets nothing through, either way, until {@link #release}. */
  public void hold() {
    gate.acquireUninterruptibly();
  }

  public void release() {
    gate.release();
  }

  public void cut() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private Void copy(Socket from, Socket to) throws IOException {
    to.setTcpNoDelay(true);
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
      hold();
      release();
      to.getOutputStream().write(buffer, 0, count);
    }
    to.shutdownOutput();
    return null;
  }

  /** A task keeps the exception with which it ends when its socket is cut. */
  private static void start(Callable<Void> work) {
    Thread thread = new Thread(new java.util.concurrent.FutureTask<>(work), "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
