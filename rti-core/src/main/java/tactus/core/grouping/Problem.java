package tactus.core.grouping;

import java.util.List;

/**
 * Update streams, and a limited number of multicast groups to send them through. Federates are
 * numbered from 0. After Panufnik, "Problem komunikacji federatów w symulacji opartej o HLA".
 */
public record Problem(
    List<Costs> federates, List<UpdateStream> streams, int groups, Charge charge) {
  /**
   * The time that one change takes a federate to send, to receive, and to get across the network.
   */
  public record Costs(double send, double receive, double transfer) {}

  /** The changes of one sender that go to the same receivers, who do not include the sender. */
  public record UpdateStream(int sender, List<Integer> receivers, long changes) {
    public UpdateStream {
      receivers = receivers.stream().distinct().sorted().toList();
    }

    /** How many fewer changes are sent if it is multicast. */
    long gain() {
      return (receivers.size() - 1) * changes;
    }
  }

  /** Which changes the time of transfer is charged to, for a pair of federates. */
  public enum Charge {
    /** All that the sender sends, as the paper's table has it. */
    TABLE,
    /** Those that reach that receiver, as its formula has it. */
    FORMULA
  }

  public Problem {
    federates = List.copyOf(federates);
    streams = List.copyOf(streams);
  }
}
