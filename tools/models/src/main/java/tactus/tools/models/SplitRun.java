package tactus.tools.models;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import tactus.emulator.model.Partitioning;
import tactus.emulator.trace.Row;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Protocol;
import tactus.tools.launcher.process.Workers;

/**
 * Runs a model with a process for each partition, and merges their rows. After a failure it can
 * only be closed.
 */
public final class SplitRun implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Another package may take its time, or be stepped through by hand. */
  private static final Duration PATIENCE_WITH_PACKAGES = Duration.ofDays(1);

  private final Partitioning layout;
  private final List<String> roles;
  private final Workers workers;
  private final Consumer<String> progress;
  private final AtomicReference<IOException> packageFailure = new AtomicReference<>();
  private String rti = "";

  public SplitRun(Partitioning layout, Launcher launcher, Consumer<String> progress) {
    this.layout = layout;
    this.roles = List.copyOf(rolesOf(layout).values());
    this.progress = progress;
    workers = new Workers(launcher);
    rolesOf(layout).forEach((partition, role) -> workers.setName(role, "partition " + partition));
  }

  /** The role of each partition's worker, by the partition's name. */
  public static Map<String, String> rolesOf(Partitioning layout) {
    Map<String, String> roles = new LinkedHashMap<>();
    layout.partitions().forEach(name -> roles.put(name, Protocol.partitionRole(roles.size() + 1)));
    return roles;
  }

  /** Starts the processes, and an executive too unless {@code settings} name one. */
  public void start(String modelText, Optional<String> settings) throws IOException {
    for (String role : roles) {
      workers.start(role);
    }
    if (settings.isEmpty()) {
      workers.start(Protocol.EXECUTIVE_ROLE);
    }
    rti =
        settings.isPresent()
            ? settings.get()
            : workers.await(Protocol.EXECUTIVE_ROLE, Protocol.LISTENING, PATIENCE);
    roles.forEach(
        role ->
            workers.send(
                role,
                PartitionWorker.order(Protocol.PREPARE, rti, layout.plan().seed(), modelText)));
  }

  public void run(String federation, int replication, Consumer<Row> trace)
      throws IOException, InterruptedException {
    roles.forEach(
        role -> workers.send(role, PartitionWorker.order(Protocol.GO, federation, replication)));
    List<Thread> handlers =
        layout.federates().stream()
            .filter(layout::isForeign)
            .map(name -> Daemons.start("handler " + name, () -> runPackage(name, federation)))
            .toList();
    try {
      // A partition reports its count of rows as its clock, and any new count is progress.
      workers.await(
          roles,
          Protocol.FINISHED,
          handlers.isEmpty() ? PATIENCE : PATIENCE_WITH_PACKAGES,
          new HashSet<Double>()::add);
    } catch (IOException e) {
      throw Objects.requireNonNullElse(packageFailure.get(), e);
    }
    for (Thread handler : handlers) {
      handler.join();
    }
    merge(trace);
  }

  private void runPackage(String name, String federation) {
    Consumer<IOException> onFailure =
        e ->
            packageFailure.compareAndSet(
                null, new IOException("the handler of " + name + " failed: " + e.getMessage(), e));
    try {
      new FederateRunner(layout, rti, federation, onFailure).runPackage(name, progress);
    } catch (IOException e) {
      onFailure.accept(e);
      workers.close();
    } catch (InterruptedException e) {
      workers.close();
    }
  }

  private record PartitionRows(String role, Deque<Row> rows) {}

  private void merge(Consumer<Row> trace) throws IOException {
    Queue<PartitionRows> partitions =
        new PriorityQueue<>(
            Comparator.comparing(partition -> partition.rows().element(), Row.ORDER));
    for (String role : roles) {
      refill(new PartitionRows(role, new ArrayDeque<>()), partitions);
    }
    while (!partitions.isEmpty()) {
      PartitionRows first = partitions.remove();
      trace.accept(first.rows().remove());
      refill(first, partitions);
    }
  }

  private void refill(PartitionRows partition, Queue<PartitionRows> partitions) throws IOException {
    if (partition.rows().isEmpty()) {
      workers.send(partition.role(), Protocol.TRACE);
      partition
          .rows()
          .addAll(TraceSpool.rowsOf(workers.await(partition.role(), Protocol.ROWS, PATIENCE)));
    }
    if (!partition.rows().isEmpty()) {
      partitions.add(partition);
    }
  }

  /** Stops the processes, and returns when they are gone. Any thread may call it. */
  @Override
  public void close() {
    workers.close();
  }
}
