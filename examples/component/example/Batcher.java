package example;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Value;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;

/** A component of your own: it keeps entities until it has a full load, and then lets all go. */
public record Batcher(int size) implements Component {
  public Batcher(Value with) throws InputException {
    this(with.section("size").integer("size", 1, 1000));
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    List<Arrival> load = new ArrayList<>();
    return arrival -> {
      load.add(arrival);
      context.record(Event.ARRIVE, arrival.entity(), load.size(), 0, 0);
      if (load.size() == size) {
        for (Arrival each : load) {
          context.record(Event.LEAVE, each.entity(), 0, 0, 0);
          context.send(Port.TO, each.entity());
        }
        load.clear();
      }
    };
  }
}
