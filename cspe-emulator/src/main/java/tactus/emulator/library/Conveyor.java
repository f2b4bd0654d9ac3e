package tactus.emulator.library;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;

/**
 * An accumulating belt. Entities get on and off one place apart, and keep their order. When the
 * first cannot get off the others close up behind it, and when it is full its senders wait.
 *
 * @param time from one end to the other, when nothing is in the way
 */
public record Conveyor(double time, int places) implements Component {
  public Conveyor {
    if (!(time > 0)) {
      throw new IllegalArgumentException("a conveyor's 'time' must be above 0");
    }
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.to(0).waiting());
  }

  @Override
  public boolean blocks() {
    return true;
  }

  @Override
  public int servers() {
    return places;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return new Running(context);
  }

  private final class Running implements Consumer<Arrival> {
    private final Context context;
    private final Queue<Discipline.Waiting> offered = new ArrayDeque<>();
    private final Queue<Discipline.Waiting> riding = new ArrayDeque<>();
    private boolean entranceTaken;

    Running(Context context) {
      this.context = context;
    }

    @Override
    public void accept(Arrival arrival) {
      offered.add(new Discipline.Waiting(arrival, context.now()));
      record(Event.ARRIVE, arrival.entity(), 0);
      load();
    }

    private void load() {
      if (entranceTaken || offered.isEmpty() || riding.size() == places) {
        return;
      }
      Discipline.Waiting next = offered.remove();
      next.arrival().admit();
      riding.add(new Discipline.Waiting(next.arrival(), context.now()));
      record(Event.START, next.entity(), context.now() - next.since());
      entranceTaken = true;
      context.after(
          time / places,
          () -> {
            entranceTaken = false;
            load();
          });
      if (riding.size() == 1) {
        context.after(time, this::unload);
      }
    }

    private void unload() {
      context
          .announce(Port.TO, riding.element().entity(), 0)
          .complete(
              () -> {
                Discipline.Waiting gone = riding.remove();
                record(Event.LEAVE, gone.entity(), context.now() - gone.since());
                if (!riding.isEmpty()) {
                  context.after(
                      Math.max(time / places, riding.element().since() + time - context.now()),
                      this::unload);
                }
                load();
              });
    }

    private void record(Event event, Entity entity, double elapsed) {
      context.record(event, entity, offered.size(), riding.size(), elapsed);
    }
  }
}
