package tactus.tools.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import tactus.emulator.input.Failures;

/**
 * A worker's line to its coordinator. The process ends when its standard input does, whatever its
 * other threads are doing: so even a coordinator that was killed outright leaves nothing running.
 */
public final class CoordinatorLink {
  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  private final BlockingQueue<String> orders = new LinkedBlockingQueue<>();
  private volatile Supplier<String> clock = () -> "";

  private CoordinatorLink() {}

  public static CoordinatorLink overStandardStreams() {
    // Whatever a library prints must not land among the protocol's lines.
    System.setOut(System.err);
    CoordinatorLink link = new CoordinatorLink();
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> link.fail(e));
    new Thread(link::readOrders, "orders").start();
    new Thread(link::beat, "heartbeat").start();
    return link;
  }

  /** Sets what the heartbeats carry. */
  public void reportClock(Supplier<String> source) {
    clock = source;
  }

  public void send(String verb, String text) {
    out.println(text.isEmpty() ? verb : verb + " " + text);
  }

  public void fail(Throwable e) {
    String reason = e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString();
    send(Protocol.FAILED, Failures.oneLine(reason));
    if (!(e instanceof IOException)) {
      e.printStackTrace(System.err);
    }
  }

  public String nextOrder() throws InterruptedException {
    return orders.take();
  }

  /** Waits for the coordinator to end this process. */
  public void awaitEnd() throws InterruptedException {
    Thread.currentThread().join();
  }

  private void readOrders() {
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        orders.add(line);
      }
    } catch (IOException e) {
      fail(e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void beat() {
    try {
      while (true) {
        Thread.sleep(Protocol.HEARTBEAT.toMillis());
        // Under the stream's lock, so that no clock of one run is reported in the next.
        synchronized (out) {
          send(Protocol.ALIVE, clock.get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
