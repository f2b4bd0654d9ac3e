package tactus.handler.hla;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/** The entities that the RTI has delivered, and that the emulator has not been given yet. */
final class Arrivals {
  private record Entry(Transfer transfer, long number) implements Comparable<Entry> {
    /**
     * The standard leaves equal timestamps in any order, so another maker's RTI may mix senders.
     */
    @Override
    public int compareTo(Entry other) {
      int order = Transfer.ARRIVAL_ORDER.compare(transfer, other.transfer);
      return order != 0 ? order : Long.compare(number, other.number);
    }
  }

  private final Queue<Entry> entries = new PriorityQueue<>();
  private long added;

  void add(Transfer transfer) {
    entries.add(new Entry(transfer, added++));
  }

  int size() {
    return entries.size();
  }

  /** Infinite if there is none. */
  double earliest() {
    return entries.isEmpty() ? Times.NEVER : entries.element().transfer().time();
  }

  /** Removes those before {@code limit}, in the order in which the emulator gets them. */
  List<Transfer> takeBefore(double limit) {
    List<Transfer> taken = new ArrayList<>();
    while (earliest() < limit) {
      taken.add(entries.remove().transfer());
    }
    return taken;
  }
}
