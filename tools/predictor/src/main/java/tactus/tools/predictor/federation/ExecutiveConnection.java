package tactus.tools.predictor.federation;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.wire.WireWriter;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Site;

/**
 * One federate's connection to the executive. It hosts the executive's real session, and carries
 * messages both ways over the simulated network.
 */
final class ExecutiveConnection implements Host {
  /** What the sockets' buffers take before a write blocks. */
  private static final double BUFFER_BYTES = 4 << 20;

  /** The federate's end. */
  interface Client {
    /** Whether its level of subscription lets a message through. */
    boolean wants(MessageTag message);

    /** Takes whole messages of a read. */
    void onBytes(ByteBuffer bytes);

    /** It has been given all of a read. */
    void onReadEnded();
  }

  private final Replication replication;
  private final SimulatedExecutive executive;
  private final SimulatedProcess federate;
  private final Client client;
  private final Channel toExecutive;
  private final Channel toFederate;
  private final ExecutiveSession session;
  private List<Transmission> output = new ArrayList<>();
  private double outputCost;
  private boolean congested;

  /** The receiver that this federate's messages last congested. */
  private @Nullable ExecutiveConnection heldUpFor;

  ExecutiveConnection(
      Replication replication,
      SimulatedExecutive executive,
      SimulatedProcess federate,
      Client client) {
    this.replication = replication;
    this.executive = executive;
    this.federate = federate;
    this.client = client;
    toExecutive = replication.channel(federate, replication.executive());
    toFederate = replication.channel(replication.executive(), federate);
    toExecutive.afterEachRead(() -> executive.writeAll(this));
    toFederate.afterEachRead(
        () -> {
          reportCongestion();
          client.onReadEnded();
        });
    session = new ExecutiveSession(executive.sessions(), this, executive.sessions().count() + 1L);
  }

  SimulatedProcess federate() {
    return federate;
  }

  // From the federate to the executive

  /** Has the executive serve messages at once. */
  void serve(ByteBuffer messages) {
    session.receive(messages);
  }

  /** Returns whether a write would go through without blocking. */
  boolean hasRoom() {
    return toExecutive.backlog() <= BUFFER_BYTES && (heldUpFor == null || !heldUpFor.isCongested());
  }

  void holdUpFor(ExecutiveConnection receiver) {
    // A federate that waited for its own connection to drain might never read it.
    heldUpFor = receiver == this ? null : receiver;
  }

  void writeToExecutive(List<ProtocolMessage> messages) {
    toExecutive.write(messages.stream().map(this::forExecutive).toList());
  }

  /** Sends a best-effort message outside the connection, in the way that the scenario has. */
  void sendDatagramFromFederate(ProtocolMessage message) {
    if (replication.scenario().site().bestEffort() == Site.BestEffort.MULTICAST) {
      executive.multicast(message, this);
    } else {
      toExecutive.sendDatagram(forExecutive(message));
    }
  }

  private Transmission forExecutive(ProtocolMessage message) {
    return new Transmission(
        message.networkBytes(), replication.executiveCost(message), () -> serve(message.encoded()));
  }

  // From the executive to the federate

  @Override
  public void write(WireWriter bytes) {
    ByteBuffer written = ByteBuffer.wrap(bytes.array(), 0, bytes.size());
    if (!executive.isStarted()) {
      client.onBytes(written);
      client.onReadEnded();
      return;
    }
    for (ProtocolMessage message : replication.splitter().split(written)) {
      if (message.isHeartbeat()) {
        // Until its messages are acknowledged, the engine keeps them in memory.
        client.onBytes(message.encoded());
      } else if (message.tag() == null || client.wants(message.tag())) {
        executive.route(message, this);
      }
    }
  }

  /** Keeps a message for {@link #writeOutput}, and returns whether it is the first. */
  boolean addOutput(ProtocolMessage message, double executiveCost) {
    output.add(forFederate(message));
    outputCost += executiveCost;
    return output.size() == 1;
  }

  void writeOutput(Runnable then) {
    List<Transmission> batch = output;
    Work work = replication.writing(Channel.bytesOf(batch)).plus(new Work(0, outputCost, 0));
    output = new ArrayList<>();
    outputCost = 0;
    replication
        .executive()
        .thread()
        .spendNext(
            work,
            () -> {
              toFederate.write(batch);
              reportCongestion();
              then.run();
            });
  }

  void sendDatagram(ProtocolMessage message) {
    toFederate.sendDatagram(forFederate(message));
  }

  void onMulticastArrived(ProtocolMessage message) {
    toFederate.onDatagramArrived(forFederate(message));
  }

  /** Returns whether more waits for the federate than its connection's buffers hold. */
  boolean isCongested() {
    return congested;
  }

  private void reportCongestion() {
    boolean was = congested;
    congested = toFederate.backlog() > BUFFER_BYTES;
    if (congested && !was) {
      session.linkCongested();
      executive.onCongestion();
    } else if (was && !congested) {
      session.linkDrained();
    }
  }

  private Transmission forFederate(ProtocolMessage message) {
    return new Transmission(
        message.networkBytes(),
        replication.federateCost(message),
        () -> client.onBytes(message.encoded()));
  }

  // The rest of what a session needs

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    then.run();
  }

  @Override
  public void note(String event) {}

  @Override
  public void warn(String fault, @Nullable Throwable cause) {
    throw new IllegalStateException(fault, cause);
  }

  @Override
  public void close() {
    throw new IllegalStateException("the executive ended the session of " + federate.name());
  }
}
