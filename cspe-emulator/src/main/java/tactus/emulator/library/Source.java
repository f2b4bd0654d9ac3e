package tactus.emulator.library;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Departure;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;

/**
 * Makes entities one after another. While an entity is blocked by a full component, the interval to
 * the next one does not start.
 *
 * @param first the time of the first entity; null for one interval after time 0
 * @param count how many; {@link #ENDLESS} for no limit
 */
public record Source(Quantity every, @Nullable Quantity first, long count, Assign traits)
    implements Component {
  public static final long ENDLESS = Long.MAX_VALUE;

  /** The attribute that holds an entity's time of creation. */
  static final String CREATED = "_created";

  public Source {
    if (count == ENDLESS && every.isZero()) {
      throw new IllegalArgumentException("a source needs an 'every' above 0, or a 'count'");
    }
  }

  public Source(Quantity every, long count) {
    this(every, null, count, Assign.NOTHING);
  }

  @Override
  public List<String> inputs() {
    return List.of();
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.to(Math.min(every.least(), (first == null ? every : first).least())).waiting());
  }

  @Override
  public boolean isEndless() {
    return count == ENDLESS;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    make(context, 1, first == null ? every : first);
    return arrival -> {};
  }

  private void make(Context context, long number, Quantity interval) {
    if (number > count) {
      return;
    }
    Entity drawn =
        traits.apply(
            Entity.created(context.name() + "-" + number, context.name()), context.random());
    double delay = interval.sample(drawn, context.random());
    Entity entity = drawn.with(CREATED, Double.toString(Instants.timeOf(context.now() + delay)));
    Departure departure = context.announce(Port.TO, entity, delay);
    context.after(
        delay,
        () -> {
          context.record(Event.CREATE, entity, 0, 0, 0);
          departure.complete(() -> make(context, number + 1, every));
        });
  }
}
