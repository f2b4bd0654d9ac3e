package tactus.emulator.library;

import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;

/**
 * Where entities leave the model. For the time in the system, an entity that no source made counts
 * as made at time 0.
 */
public record Sink() implements Component {
  @Override
  public List<Port> outputs() {
    return List.of();
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return arrival ->
        context.record(
            Event.EXIT,
            arrival.entity(),
            0,
            0,
            context.now()
                - Double.parseDouble(
                    arrival.entity().attributes().getOrDefault(Source.CREATED, "0")));
  }
}
