package tactus.emulator.library;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;

/**
 * Holds entities while it is closed. An entity that comes to the input {@code open} or {@code
 * close} switches the gate, and goes no further.
 */
public record Gate(boolean initiallyOpen) implements Component {
  private static final String OPEN = "open";

  @Override
  public List<String> inputs() {
    return List.of(IN, OPEN, "close");
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return new Consumer<>() {
      private final Queue<Discipline.Waiting> held = new ArrayDeque<>();
      private boolean open = initiallyOpen;

      @Override
      public void accept(Arrival arrival) {
        if (arrival.input().equals(IN)) {
          held.add(new Discipline.Waiting(arrival, context.now()));
          context.record(Event.ARRIVE, arrival.entity(), held.size(), 0, 0);
        } else {
          open = arrival.input().equals(OPEN);
          context.record(
              Event.CHANGE,
              arrival.entity().withAttributes(Map.of("gate", open ? OPEN : "closed")),
              held.size(),
              0,
              0);
        }
        while (open && !held.isEmpty()) {
          Discipline.Waiting next = held.remove();
          context.record(Event.LEAVE, next.entity(), held.size(), 0, context.now() - next.since());
          context.send(Port.TO, next.entity());
        }
      }
    };
  }
}
