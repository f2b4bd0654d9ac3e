package tactus.tools.cli.release.federate;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a port of this machine, and cuts one in mid-message when told to. */
final class CuttableLink {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final ServerSocket listener = new ServerSocket(0, 0, LOOPBACK);
  private final AtomicLong bytesUntilCut = new AtomicLong(Long.MAX_VALUE);
  private final AtomicInteger connections = new AtomicInteger();

  CuttableLink(int port) throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket federate = listener.accept();
            Socket executive = new Socket(LOOPBACK, port);
            connections.incrementAndGet();
            inBackground(() -> copy(federate, executive));
            inBackground(() -> copy(executive, federate));
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  int connections() {
    return connections.get();
  }

  /** Loses what is under way once so many more bytes have passed, in both directions together. */
  void cutAfter(long bytes) {
    bytesUntilCut.set(bytes);
  }

  private Void copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[4096];
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
        long left = bytesUntilCut.getAndAdd(-count);
        boolean cut = left > 0 && left <= count;
        to.getOutputStream().write(buffer, 0, cut ? (int) left : count);
        if (cut) {
          break;
        }
      }
    }
    return null;
  }

  /** The task keeps the exception with which it ends when its socket is closed. */
  private static void inBackground(Callable<Void> work) {
    Thread thread = new Thread(new FutureTask<>(work), "link");
    thread.setDaemon(true);
    thread.start();
  }
}
