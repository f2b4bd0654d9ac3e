package tactus.emulator.transfer;

import java.util.Comparator;

/** An entity and the time at which it arrives at its destinations. */
public record Transfer(double time, Entity entity) {
  /** The order in which an emulator gets its arrivals. A stable sort keeps each sender's order. */
  public static final Comparator<Transfer> ARRIVAL_ORDER =
      Comparator.comparingDouble(Transfer::time).thenComparing(each -> each.entity().sender());
}
