package tactus.emulator.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import tactus.emulator.engine.Executive;
import tactus.emulator.engine.Model;
import tactus.emulator.library.Centre;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Departure;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.trace.Event;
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

  /** A {@link Context} must offer a generator, but a line's machines take fixed times. */
  private final UniformRandomProvider random = new SplitMix64(0L);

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
    MachineContext first = new MachineContext(executive, count, null, router, outlet);
    for (int number = count - 1; number >= 1; number--) {
      first = new MachineContext(executive, number, first, router, outlet);
    }
    for (int i = 1; i <= definition.entities(); i++) {
      first.enqueue(Entity.created(name() + "-" + i, LineDefinition.OWN_TYPE));
    }
    return first::enqueue;
  }

  /**
   * The context of one machine, which is a {@link Centre}. The benchmark prescribes the count of
   * events and their times. So, unlike in a general model, an entity moves to the next machine
   * within the event that ends its service, and no time is rounded.
   */
  private final class MachineContext implements Context {
    private final Executive executive;
    private final int number;
    private final @Nullable MachineContext next;
    private final Router router;
    private final Consumer<Transfer> outlet;
    private final Consumer<Arrival> centre;
    private final Queue<Double> queued = new ArrayDeque<>();
    private double started;
    private Visit.@Nullable Exit exit;

    MachineContext(
        Executive executive,
        int number,
        @Nullable MachineContext next,
        Router router,
        Consumer<Transfer> outlet) {
      this.executive = executive;
      this.number = number;
      this.next = next;
      this.router = router;
      this.outlet = outlet;
      centre =
          new Centre(Quantity.of(definition.machines().get(number - 1).duration()), 1).start(this);
    }

    void enqueue(Entity entity) {
      centre.accept(new Arrival(Component.IN, entity, null));
    }

    @Override
    public String name() {
      return definition.name();
    }

    @Override
    public double now() {
      return executive.now();
    }

    @Override
    public UniformRandomProvider random() {
      return random;
    }

    @Override
    public void after(double delay, Runnable event) {
      executive.schedule(now() + delay, event);
    }

    @Override
    public void attempt(Runnable activity) {
      executive.attempt(activity);
    }

    @Override
    public boolean isLinked(String port) {
      return port.equals(Port.TO);
    }

    @Override
    public Departure announce(String port, Entity entity, double delay) {
      MachineContext following = next;
      if (following != null) {
        return gone -> {
          following.enqueue(entity);
          gone.run();
        };
      }
      Router.Decision decision = router.route(entity);
      List<String> destinations = new ArrayList<>();
      for (Entity sent : decision.sent()) {
        outlet.accept(new Transfer(now() + delay, sent));
        destinations.addAll(sent.destinations());
      }
      exit = new Visit.Exit(destinations, decision.retires());
      return Runnable::run;
    }

    @Override
    public void ask(String port, Entity question, Consumer<Entity> answer) {
      throw new IllegalArgumentException("a line has no '" + port + "' to ask");
    }

    @Override
    public void record(Event event, Entity entity, int waiting, int busy, double elapsed) {
      if (event == Event.ARRIVE) {
        queued.add(now());
      } else if (event == Event.START) {
        started = now();
      } else {
        trace.accept(
            new Visit(
                name(),
                entity.name(),
                entity.type(),
                number,
                queued.remove(),
                started,
                now(),
                exit));
      }
    }
  }
}
