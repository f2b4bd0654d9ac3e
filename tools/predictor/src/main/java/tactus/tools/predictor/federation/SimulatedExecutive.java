package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.federation.Environment;
import tactus.core.fom.Fdd;
import tactus.core.logicaltime.TimeKind;
import tactus.core.session.Limits;
import tactus.core.session.Sessions;
import tactus.core.session.Timers;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Site;

/**
 * The real executive's sessions and core, on one simulated thread. After each read it writes what
 * the core has put out, to one federate after another.
 */
final class SimulatedExecutive {
  static final String FEDERATION = "scenario";

  /** No simulated link breaks, so no message is kept for a resume. */
  private static final Limits LIMITS =
      new Limits(
          Limits.DEFAULT.messageBytes(),
          Limits.DEFAULT.sessions(),
          Limits.DEFAULT.inputBytes(),
          0,
          Limits.DEFAULT.modules());

  private record Copy(ExecutiveConnection receiver, ProtocolMessage message) {}

  private final Replication replication;
  private final Sessions sessions;
  private final Queue<ExecutiveConnection> unwritten = new ArrayDeque<>();

  /** Collects the copies of a multicast message, by host, while the core serves it. */
  private @Nullable Map<Integer, List<Copy>> multicastCopies;

  private boolean started;
  private boolean hasHadCongestion;

  SimulatedExecutive(Replication replication, Fdd fdd) {
    this.replication = replication;
    Directory directory = new Directory(new SimulatedEnvironment());
    directory.create(FEDERATION, TimeKind.FLOAT64, fdd);
    sessions = new Sessions(directory, Timers.DEFAULT, LIMITS);
  }

  Sessions sessions() {
    return sessions;
  }

  /** Ends the setting up, during which messages bypass the network and take no time. */
  void start() {
    started = true;
  }

  boolean isStarted() {
    return started;
  }

  void onCongestion() {
    hasHadCongestion = true;
  }

  /** Returns how many best-effort messages the core has dropped for congested receivers. */
  long droppedMessages() {
    // The status of a large federation is slow to work out.
    return !hasHadCongestion
        ? 0
        : sessions.statusOf(sessions.directory().entries().get(0)).federates().stream()
            .mapToLong(federate -> federate.counts().dropped())
            .sum();
  }

  /** Takes a message that the core has put out for a federate. */
  void route(ProtocolMessage message, ExecutiveConnection receiver) {
    double cost = replication.executiveCost(message);
    if (message.isBestEffort() && multicastCopies != null) {
      multicastCopies
          .computeIfAbsent(receiver.federate().host(), host -> new ArrayList<>())
          .add(new Copy(receiver, message));
    } else if (message.isBestEffort()
        && replication.scenario().site().bestEffort() == Site.BestEffort.DATAGRAMS) {
      replication
          .executive()
          .thread()
          .spend(
              replication.writing(message.networkBytes()).plus(new Work(0, cost, 0)),
              () -> receiver.sendDatagram(message));
    } else if (receiver.addOutput(message, cost)) {
      unwritten.add(receiver);
    }
  }

  /**
   * Writes all that serving a read has put out. If that congests a receiver's connection, the
   * {@code sender} of the read is held up until it has drained.
   */
  void writeAll(ExecutiveConnection sender) {
    ExecutiveConnection receiver = unwritten.poll();
    if (receiver != null) {
      receiver.writeOutput(
          () -> {
            if (receiver.isCongested()) {
              sender.holdUpFor(receiver);
            }
            writeAll(sender);
          });
    }
  }

  /**
   * Multicasts a message from its sender's host. The core serves it at once and at no cost, and so
   * stands for a multicast plan that is always up to date and has a group for each stream.
   */
  void multicast(ProtocolMessage message, ExecutiveConnection sender) {
    Map<Integer, List<Copy>> copies = new TreeMap<>();
    multicastCopies = copies;
    sender.serve(message.encoded());
    multicastCopies = null;
    writeAll(sender);
    int from = sender.federate().host();
    double bytes = message.networkBytes();
    copies.keySet().forEach(host -> replication.requireRoute(from, host));
    replication
        .network()
        .sendDatagram(
            from,
            List.copyOf(copies.keySet()),
            bytes,
            host ->
                requireNonNull(copies.get(host))
                    .forEach(copy -> copy.receiver().onMulticastArrived(copy.message())));
  }

  private final class SimulatedEnvironment implements Environment {
    @Override
    public long nanoTime() {
      return replication.clock().nanos();
    }

    @Override
    public void writeSave(String federation, String label, byte[] contents) {
      throw new IllegalStateException("a scenario saves nothing");
    }

    @Override
    public byte @Nullable [] readSave(String federation, String label) {
      throw new IllegalStateException("a scenario restores nothing");
    }

    @Override
    public void note(String event) {}

    @Override
    public void warn(String fault) {
      throw new IllegalStateException(fault);
    }
  }
}
