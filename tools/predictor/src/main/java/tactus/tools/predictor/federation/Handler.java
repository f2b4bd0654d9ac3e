package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tactus.benchmarks.run.Case;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Send;
import tactus.core.wire.Values;
import tactus.emulator.control.MessageText;
import tactus.emulator.engine.Executive;
import tactus.emulator.line.Topology;
import tactus.emulator.model.Quantity;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.MiddlewareKind;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Actor;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Scenario;

/**
 * One federate of the CSPE benchmark: the real line of machines, under External Control as the real
 * handler has it.
 */
final class Handler implements Ambassador.Listener {
  private static final byte[][] NO_VALUE = {{}};

  /** A class for each destination. */
  static final List<Actor.Kind> KINDS =
      IntStream.range(0, Topology.FEDERATES.size())
          .mapToObj(i -> new Actor.Kind(i, Quantity.of(0), true, true))
          .toList();

  /** What the six share, by which the simulation knows when they are done. */
  static final class Floor {
    private final List<Handler> handlers = new ArrayList<>();
    private final Map<Integer, Transfer> underWay = new HashMap<>();
    private int numbered;
    private boolean over;
  }

  private final World world;
  private final Core core;
  private final Floor floor;
  private final Case setting;
  private final Ambassador rti;
  private final Executive emulator = new Executive();
  private final Queue<Transfer> announced = new ArrayDeque<>();
  private final List<Integer> arrivals = new ArrayList<>();
  private final Consumer<Entity> inlet;
  private double lits = Double.NaN;
  private double lastCycle;

  Handler(World world, Hub hub, Scenario.Benchmark benchmark, int index, Floor floor, Tally tally) {
    this.world = world;
    this.floor = floor;
    core = hub.core();
    setting = benchmark.setting();
    String name = Topology.FEDERATES.get(index);
    rti =
        new Ambassador(
            world, hub, world.addFederate(name, benchmark.hosts().get(index)), this, false, tally);
    tally.members.add(rti);
    floor.handlers.add(this);
    core.keepTime(
        rti.federate(), new Actor.Timing(true, true, setting.lookahead(), Quantity.of(0)));
    core.subscribe(rti.federate(), core.namesOf(KINDS.get(index)), Send.NO_SCOPE);
    setting
        .topology()
        .destinationsOf(name)
        .forEach(destination -> core.publish(rti.federate(), wayTo(destination)));
    inlet = setting.line(name, visit -> {}).start(emulator, announced::add);
    emulator.advanceTo(0);
  }

  private Core.Names wayTo(String destination) {
    return core.namesOf(KINDS.get(Topology.FEDERATES.indexOf(destination)));
  }

  void start() {
    world.clock().at(0, () -> sendAll(this::cycle));
  }

  private void cycle() {
    if (Double.isNaN(lits)) {
      rti.call(Costs.QUERY, () -> lits = core.lits(rti.federate()), this::runEmulator);
    } else {
      runEmulator();
    }
  }

  private void runEmulator() {
    double safe = lits;
    for (int number : arrivals) {
      Transfer arrival = requireNonNull(floor.underWay.remove(number));
      emulator.scheduleArrival(
          arrival.time(), arrival.entity().sender(), () -> inlet.accept(arrival.entity()));
    }
    emulator.advanceTo(safe);
    double work =
        world.waking(world.clock().now() - lastCycle)
            + world.costs().of(Costs.EMULATOR_CYCLE)
            + world.costs().of(Costs.EMULATOR_ENTITY) * (arrivals.size() + announced.size()) / 2;
    arrivals.clear();
    lastCycle = world.clock().now();
    rti.party()
        .strand()
        .spend(
            new Work(work, 0, 0),
            () ->
                sendAll(
                    () -> {
                      if (floor.over) {
                        return;
                      }
                      floor.over =
                          floor.underWay.isEmpty()
                              && floor.handlers.stream()
                                  .allMatch(
                                      each ->
                                          each.announced.isEmpty()
                                              && each.emulator.nextEventTime() == Times.NEVER);
                      if (floor.over) {
                        // The handlers need two rounds of reports to agree on it.
                        rti.call(
                            Costs.QUERY,
                            () -> {},
                            () -> rti.call(Costs.QUERY, () -> {}, world.clock()::stop));
                      } else {
                        rti.advance(
                            setting.middleware() == MiddlewareKind.HLA_NER
                                ? AdvanceMode.NEXT_MESSAGE
                                : AdvanceMode.TIME_ADVANCE,
                            safe);
                      }
                    }));
  }

  private void sendAll(Runnable then) {
    Transfer next = announced.poll();
    if (next == null) {
      then.run();
      return;
    }
    floor.underWay.put(++floor.numbered, next);
    Core.Names way = wayTo(next.entity().destinations().get(0));
    Note note =
        new Note(
            world.clock().now(),
            Integer.BYTES + MessageText.format(next.entity()).length(),
            0,
            floor.numbered);
    rti.send(
        new Send(
            Send.Kind.INTERACTION,
            way.interactionClass(),
            Send.NO_SCOPE,
            Values.borrowing(new int[] {way.parameter()}, NO_VALUE),
            note.toTag(),
            true,
            Double.doubleToLongBits(next.time())),
        false,
        () -> sendAll(then));
  }

  @Override
  public boolean wants(Note note) {
    return true;
  }

  @Override
  public void onMessage(Delivery message, Note note) {
    arrivals.add(note.number());
  }

  @Override
  public void onGrant(Callback.Grant grant) {
    lits = grant.lits() < 0 ? Double.NaN : Double.longBitsToDouble(grant.lits());
    cycle();
  }
}
