package tactus.emulator.library;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Family;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;

/**
 * Makes a {@link Family} of each entity, and sends all its members the same way.
 *
 * @param attribute the one that is divided into pieces of at most {@code amount}; null to make
 *     {@code amount} members
 */
public record Split(@Nullable String attribute, Quantity amount) implements Component {
  private static final int MOST_PARTS = 100_000;

  @Override
  public boolean takesTime() {
    return false;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return arrival -> {
      Entity whole = arrival.entity();
      double drawn = amount.sample(whole, context.random());
      double total = attribute == null ? 0 : whole.number(attribute);
      double parts =
          Math.max(1, Math.ceil(attribute == null ? drawn : Instants.timeOf(total / drawn)));
      if (!(parts <= MOST_PARTS)) {
        throw new IllegalArgumentException(
            whole.name() + " would have more than the limit of " + MOST_PARTS + " parts");
      }
      context.record(Event.LEAVE, whole, 0, 0, 0);
      for (int i = 0; i < parts; i++) {
        Entity member = Family.member(whole, i + 1, (int) parts, attribute);
        context.send(
            Port.TO,
            attribute == null
                ? member
                : member.with(attribute, Instants.timeOf(Math.min(drawn, total - i * drawn))));
      }
    };
  }
}
