package tactus.tools.launcher.process;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;

/**
 * A group of workers, known by their roles. Every wait for them ends: with their answers, or with
 * the name of the one that died, failed or fell silent.
 *
 * <p>One thread uses it, and any thread may close it.
 */
public final class Workers implements AutoCloseable {
  /** Decides whether a clock that a federate reports counts as progress. */
  public interface ProgressTest {
    boolean isProgress(double clock);
  }

  /**
   * When one worker dies the others fail, and their reports may arrive before that of its death.
   * After a failure, this is how long to wait for a death that would explain it.
   */
  private static final Duration WAIT_FOR_CAUSE = Duration.ofMillis(500);

  private static final long TICK_NANOS = Protocol.HEARTBEAT.toNanos();

  /** A worker's line, or if {@code exit}, how it ended. */
  private record Event(String role, String text, boolean exit) {}

  private final Launcher launcher;
  private final Map<String, Launcher.Worker> workers = new LinkedHashMap<>();
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Map<String, String> names = new HashMap<>();
  private boolean closed;

  public Workers(Launcher launcher) {
    this.launcher = launcher;
  }

  /** Sets what messages call the worker of a role, such as a partition's name in its model. */
  public void setName(String role, String name) {
    names.put(role, name);
  }

  private String nameOf(String role) {
    return launcher.nameOf(role).replace(role, names.getOrDefault(role, role));
  }

  public synchronized void start(String role) throws IOException {
    requireOpen();
    Launcher.Listener listener =
        new Launcher.Listener() {
          @Override
          public void onLine(String line) {
            events.add(new Event(role, line, false));
          }

          @Override
          public void onExit(String how) {
            events.add(new Event(role, how, true));
          }
        };
    workers.put(role, launcher.start(role, listener));
  }

  public void send(String role, String line) {
    Objects.requireNonNull(workers.get(role), role).send(line);
  }

  /** Waits for one worker to say {@code verb}, and returns the text after it. */
  public String await(String role, String verb, Duration patience) throws IOException {
    return Objects.requireNonNull(await(List.of(role), verb, patience, clock -> false).get(role));
  }

  /**
   * Waits for each of {@code roles} to say {@code verb}, and returns the texts after it by role.
   *
   * @param patience how long to wait with neither an answer nor progress
   */
  public Map<String, String> await(
      List<String> roles, String verb, Duration patience, ProgressTest test) throws IOException {
    Map<String, String> answers = new HashMap<>();
    Map<String, Long> heardNanos = new HashMap<>();
    Map<String, String> clocks = new HashMap<>();
    long waitedNanos = 0;
    long progressNanos = 0;
    while (answers.size() < roles.size()) {
      long before = System.nanoTime();
      Event event = poll(TICK_NANOS);
      // Each wait counts for two ticks at most, so time spent suspended by Ctrl-Z is not a stall.
      waitedNanos += Math.min(System.nanoTime() - before, 2 * TICK_NANOS);
      if (event == null) {
        requireOpen();
      } else {
        requireHealthy(event);
        heardNanos.put(event.role(), waitedNanos);
        String said = Protocol.verbOf(event.text());
        String text = Protocol.textOf(event.text());
        if (said.equals(verb) && roles.contains(event.role())) {
          answers.put(event.role(), text);
          progressNanos = waitedNanos;
        } else if (said.equals(Protocol.ALIVE) && !text.isEmpty()) {
          clocks.put(event.role(), text);
          progressNanos = test.isProgress(Times.parse(text)) ? waitedNanos : progressNanos;
        }
      }
      if (waitedNanos - progressNanos > patience.toNanos()) {
        long recently = waitedNanos - patience.toNanos() / 2;
        List<String> silent = new ArrayList<>(workers.keySet());
        silent.removeIf(role -> heardNanos.getOrDefault(role, 0L) > recently);
        List<String> awaited = roles.stream().filter(role -> !answers.containsKey(role)).toList();
        throw stall(patience, silent, awaited, clocks);
      }
    }
    return answers;
  }

  private IOException stall(
      Duration patience, List<String> silent, List<String> awaited, Map<String, String> clocks) {
    List<String> states =
        awaited.stream()
            .map(
                role ->
                    nameOf(role) + (clocks.containsKey(role) ? " at time " + clocks.get(role) : ""))
            .toList();
    String cause =
        silent.isEmpty()
            ? "still waiting for " + String.join(", ", states)
            : "no sign of life from "
                + String.join(", ", silent.stream().map(this::nameOf).toList());
    return new IOException("no progress for " + patience.toSeconds() + " s: " + cause);
  }

  private void requireHealthy(Event event) throws IOException {
    if (!event.exit() && !Protocol.verbOf(event.text()).equals(Protocol.FAILED)) {
      return;
    }
    long deadline = System.nanoTime() + WAIT_FOR_CAUSE.toNanos();
    Event next = event;
    while (next != null && !next.exit()) {
      next = poll(deadline - System.nanoTime());
    }
    requireOpen();
    throw new IOException(
        next != null
            ? nameOf(next.role()) + " " + next.text()
            : nameOf(event.role()) + " failed: " + Protocol.textOf(event.text()));
  }

  private @Nullable Event poll(long nanos) throws InterruptedIOException {
    try {
      return events.poll(nanos, NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped");
    }
  }

  private synchronized void requireOpen() throws InterruptedIOException {
    if (closed) {
      throw new InterruptedIOException("stopped");
    }
  }

  /** Stops every worker, and returns when they are gone. */
  @Override
  public synchronized void close() {
    closed = true;
    workers.values().forEach(Launcher.Worker::stop);
    launcher.close();
  }
}
