package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.ReliableStream;
import tactus.tools.predictor.scenario.Costs;

/**
 * One direction between two processes: a reliable stream, and any datagrams beside it. All that has
 * come while the receiver was busy is taken in one read.
 */
final class Channel {
  /** About what a socket's buffer holds of small datagrams. */
  private static final int MOST_DATAGRAMS = 4096;

  private final Replication replication;
  private final SimulatedProcess from;
  private final SimulatedProcess to;
  private final ReliableStream stream;
  private List<Transmission> arrived = new ArrayList<>();
  private Runnable afterRead = () -> {};
  private double backlog;
  private long droppedDatagrams;

  Channel(
      Replication replication, SimulatedProcess from, SimulatedProcess to, ReliableStream stream) {
    this.replication = replication;
    this.from = from;
    this.to = to;
    this.stream = stream;
  }

  ReliableStream stream() {
    return stream;
  }

  void afterEachRead(Runnable step) {
    afterRead = step;
  }

  /** The bytes that have been written, and not yet read. */
  double backlog() {
    return backlog;
  }

  static double bytesOf(List<Transmission> transmissions) {
    double bytes = 0;
    for (Transmission transmission : transmissions) {
      bytes += transmission.bytes();
    }
    return bytes;
  }

  void write(List<Transmission> transmissions) {
    double bytes = bytesOf(transmissions);
    backlog += bytes;
    stream.write(Math.round(bytes), () -> take(transmissions));
  }

  void sendDatagram(Transmission datagram) {
    replication
        .network()
        .sendDatagram(
            from.host(), List.of(to.host()), datagram.bytes(), host -> onDatagramArrived(datagram));
  }

  void onDatagramArrived(Transmission datagram) {
    if (arrived.size() < MOST_DATAGRAMS) {
      backlog += datagram.bytes();
      take(List.of(datagram));
    } else if (replication.clock().isMeasuring()) {
      droppedDatagrams++;
    }
  }

  /** Returns how many datagrams found the receiver's socket full. */
  long droppedDatagrams() {
    return droppedDatagrams;
  }

  private void take(List<Transmission> transmissions) {
    boolean first = arrived.isEmpty();
    arrived.addAll(transmissions);
    double waking = replication.waking(to.thread().idleFor());
    if (first && waking > 0) {
      replication.clock().after(waking, this::read);
    } else if (first) {
      read();
    }
  }

  private void read() {
    Costs costs = replication.costs();
    double youth = costs.of(Costs.YOUTH) / (double) to.thread().countRead();
    to.thread().spend(new Work(0, youth, costs.of(Costs.READ)), this::handleArrived);
  }

  private void handleArrived() {
    List<Transmission> batch = arrived;
    arrived = new ArrayList<>();
    double cost = 0;
    for (Transmission transmission : batch) {
      cost += transmission.cost();
    }
    double bytes = bytesOf(batch);
    to.thread()
        .spendNext(
            new Work(0, cost, replication.copying(bytes)),
            () -> {
              backlog -= bytes;
              batch.forEach(transmission -> transmission.onRead().run());
              afterRead.run();
            });
  }
}
