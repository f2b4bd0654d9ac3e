package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.ReliableStream;
import tactus.tools.predictor.scenario.Costs;

/**
 * The way from one party to another. What has come while the receiver was busy is taken in one
 * read.
 */
final class Channel {
  /** About what a socket's buffer holds of small datagrams. */
  private static final int MOST_DATAGRAMS = 4096;

  private final World world;
  private final Party to;
  private final ReliableStream stream;
  private List<Parcel> arrived = new ArrayList<>();
  private Runnable afterRead = () -> {};
  private double backlog;

  Channel(World world, Party to, ReliableStream stream) {
    this.world = world;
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

  static double bytesOf(List<Parcel> parcels) {
    double bytes = 0;
    for (Parcel parcel : parcels) {
      bytes += parcel.bytes();
    }
    return bytes;
  }

  void write(List<Parcel> parcels) {
    double bytes = bytesOf(parcels);
    backlog += bytes;
    stream.write(Math.round(bytes), () -> take(parcels));
  }

  /** Returns false if there is no room for it. */
  boolean takeDatagram(Parcel parcel) {
    if (arrived.size() >= MOST_DATAGRAMS) {
      return false;
    }
    backlog += parcel.bytes();
    take(List.of(parcel));
    return true;
  }

  private void take(List<Parcel> parcels) {
    boolean first = arrived.isEmpty();
    arrived.addAll(parcels);
    double waking = world.waking(to.strand().idleFor());
    if (first && waking > 0) {
      world.clock().after(waking, this::read);
    } else if (first) {
      read();
    }
  }

  private void read() {
    to.strand()
        .spend(
            new Work(
                0,
                world.costs().of(Costs.YOUTH) / (double) to.strand().countRead(),
                world.costs().of(Costs.READ)),
            () -> {
              List<Parcel> batch = arrived;
              arrived = new ArrayList<>();
              double cost = 0;
              for (Parcel parcel : batch) {
                cost += parcel.cost();
              }
              double bytes = bytesOf(batch);
              to.strand()
                  .spendNext(
                      new Work(0, cost, world.copying(bytes)),
                      () -> {
                        backlog -= bytes;
                        batch.forEach(parcel -> parcel.effect().run());
                        afterRead.run();
                      });
            });
  }
}
