package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.engine.Executive;
import tactus.emulator.line.Line;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.emulator.SteppedModel;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Costs;

/** A real line of machines, with the costs of its control socket in place of the socket. */
final class SimulatedEmulator implements SteppedModel {
  private final Replication replication;
  private final double lookahead;
  private final Consumer<Work> charge;
  private final Executive events = new Executive();
  private final List<Transfer> announced = new ArrayList<>();
  private final Consumer<Entity> inlet;
  private double lastAdvanceMillis;

  /** It tells {@code charge} the processor time of each advance. */
  SimulatedEmulator(Replication replication, Line line, Consumer<Work> charge) {
    this.replication = replication;
    this.charge = charge;
    lookahead = line.lookahead();
    inlet = line.start(events, announced::add);
  }

  @Override
  public double lookahead() {
    return lookahead;
  }

  @Override
  public List<Transfer> start() {
    return runTo(0);
  }

  @Override
  public List<Transfer> advance(List<Transfer> arrivals, double until) {
    for (Transfer arrival : arrivals) {
      Entity entity = arrival.entity();
      events.scheduleArrival(arrival.time(), entity.sender(), () -> inlet.accept(entity));
    }
    List<Transfer> sent = runTo(until);

    Costs costs = replication.costs();
    double now = replication.clock().now();
    // The cost of an entity is measured with one that goes in and one that comes out.
    double entities = (arrivals.size() + sent.size()) / 2.0;
    double millis =
        replication.waking(now - lastAdvanceMillis)
            + costs.of(Costs.EMULATOR_CYCLE)
            + costs.of(Costs.EMULATOR_ENTITY) * entities;
    lastAdvanceMillis = now;
    charge.accept(new Work(millis, 0, 0));
    return sent;
  }

  @Override
  public boolean isIdle() {
    return events.nextEventTime() == Times.NEVER;
  }

  private List<Transfer> runTo(double time) {
    events.advanceTo(time);
    List<Transfer> sent = List.copyOf(announced);
    announced.clear();
    return sent;
  }
}
