package tactus.librti.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import tactus.exec.server.Addresses;

/** Passes connections on to the executive, and can hold back, cut or refuse them. */
public final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final Set<Socket> swallowed = ConcurrentHashMap.newKeySet();
  private final java.util.concurrent.Semaphore gate = new java.util.concurrent.Semaphore(1, true);
  private final AtomicLong bytesUntilCut = new AtomicLong(Long.MAX_VALUE);
  private final AtomicInteger connections = new AtomicInteger();
  private volatile LongSupplier nextCut = () -> Long.MAX_VALUE;

  public Relay(InetSocketAddress executive) throws IOException {
    start(
        () -> {
          while (true) {
            Socket federate = listener.accept();
            Socket upstream = new Socket(executive.getAddress(), executive.getPort());
            connections.incrementAndGet();
            sockets.addAll(List.of(federate, upstream));
            start(() -> copy(upstream, federate));
            start(() -> copy(federate, upstream));
          }
        });
  }

  public String address() {
    return Addresses.format((InetSocketAddress) listener.getLocalSocketAddress());
  }

  public int connections() {
    return connections.get();
  }

  /** Lets nothing through, either way, until {@link #release}. */
  public void hold() {
    gate.acquireUninterruptibly();
  }

  public void release() {
    gate.release();
  }

  /** Loses all that the present connections carry from now on, and tells neither end. */
  public void swallow() {
    swallowed.addAll(sockets);
  }

  /** Cuts the connections each time that so many more bytes have passed, losing the rest. */
  public void cutEvery(LongSupplier bytes) {
    nextCut = bytes;
    bytesUntilCut.set(bytes.getAsLong());
  }

  /** Cuts the connections, and refuses new ones. */
  public void cut() throws IOException {
    listener.close();
    cutPresent();
  }

  private void cutPresent() throws IOException {
    for (Socket socket : List.copyOf(sockets)) {
      sockets.remove(socket);
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    cut();
  }

  private Void copy(Socket from, Socket to) throws IOException {
    to.setTcpNoDelay(true);
    byte[] buffer = new byte[1 << 16];
    try {
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
        hold();
        release();
        long left = bytesUntilCut.getAndAdd(-count);
        if (!swallowed.contains(from)) {
          to.getOutputStream().write(buffer, 0, (int) Math.max(0, Math.min(count, left)));
        }
        if (left <= count) {
          bytesUntilCut.set(nextCut.getAsLong());
          cutPresent();
        }
      }
    } finally {
      if (!swallowed.contains(from)) {
        to.shutdownOutput();
      }
    }
    return null;
  }

  /** A task keeps the exception with which it ends when its socket is cut. */
  private static void start(Callable<Void> work) {
    Thread thread = new Thread(new java.util.concurrent.FutureTask<>(work), "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
