package tactus.emulator.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.engine.Executive;
import tactus.emulator.engine.Model;
import tactus.emulator.trace.Visit;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Transfer;

/**
 * The model of a line of machines. An entity is announced to its destination when the last machine
 * starts on it, so the time that this machine takes is the line's lookahead.
 */
public final class Line implements Model {
  private final LineDefinition definition;
  private final Consumer<Visit> trace;

  /** Makes a line that tells {@code trace} each time a machine finishes an entity. */
  public Line(LineDefinition definition, Consumer<Visit> trace) {
    this.definition = definition;
    this.trace = trace;
  }

  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public double lookahead() {
    return definition.machines().get(definition.machines().size() - 1).duration();
  }

  @Override
  public Consumer<Entity> start(Executive executive, Consumer<Transfer> outlet) {
    Router router = new Router(name(), definition.routes());
    int count = definition.machines().size();
    Station first = new Station(executive, count, null, router, outlet);
    for (int number = count - 1; number >= 1; number--) {
      first = new Station(executive, number, first, router, outlet);
    }
    for (int i = 1; i <= definition.entities(); i++) {
      first.enqueue(Entity.created(name() + "-" + i, LineDefinition.OWN_TYPE));
    }
    return first::enqueue;
  }

  private record Waiting(Entity entity, double since) {}

  /** A machine and its queue. */
  private final class Station {
    private final Executive executive;
    private final int number;
    private final @Nullable Station next;
    private final Router router;
    private final Consumer<Transfer> outlet;
    private final Queue<Waiting> queue = new ArrayDeque<>();
    private boolean busy;

    Station(
        Executive executive,
        int number,
        @Nullable Station next,
        Router router,
        Consumer<Transfer> outlet) {
      this.executive = executive;
      this.number = number;
      this.next = next;
      this.router = router;
      this.outlet = outlet;
    }

    void enqueue(Entity entity) {
      queue.add(new Waiting(entity, executive.now()));
      executive.attempt(this::begin);
    }

    private void begin() {
      if (busy || queue.isEmpty()) {
        return;
      }
      busy = true;
      Waiting waiting = queue.remove();
      Entity entity = waiting.entity();
      double started = executive.now();
      double finished = started + definition.machines().get(number - 1).duration();
      Visit.Exit exit = next == null ? announce(entity, finished) : null;
      Visit visit =
          new Visit(
              name(),
              entity.name(),
              entity.type(),
              number,
              waiting.since(),
              started,
              finished,
              exit);
      executive.schedule(finished, () -> finish(entity, visit));
    }

    private Visit.Exit announce(Entity entity, double leaving) {
      Router.Decision decision = router.route(entity);
      List<String> destinations = new ArrayList<>();
      for (Entity sent : decision.sent()) {
        outlet.accept(new Transfer(leaving, sent));
        destinations.addAll(sent.destinations());
      }
      return new Visit.Exit(destinations, decision.retires());
    }

    private void finish(Entity entity, Visit visit) {
      busy = false;
      trace.accept(visit);
      if (next != null) {
        next.enqueue(entity);
      }
      executive.attempt(this::begin);
    }
  }
}
