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
 * A worker's connection to its coordinator, over standard input and output. The process halts when
 * its input ends, whatever its other threads are doing. So even a coordinator that is killed leaves
 * no worker running.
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

  /** Returns the text of the next order, which must have {@code verb}. */
  public String nextOrder(String verb) throws IOException, InterruptedException {
    String order = nextOrder();
    if (!Protocol.verbOf(order).equals(verb)) {
      throw new IOException(
          "expected the order '" + verb + "', but got '" + Protocol.verbOf(order) + "'");
    }
    return Protocol.textOf(order);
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
        // The clock is read and sent under the stream's lock. Otherwise a clock of one run could be
        // sent after the line that starts the next.
        synchronized (out) {
          send(Protocol.ALIVE, clock.get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
