package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.region.Range;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Send;
import tactus.core.wire.Values;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Actor;
import tactus.tools.predictor.scenario.Costs;

/**
 * One federate of a scenario. Each round moves its regions, executes objects, makes their calls,
 * and advances time.
 */
final class Player implements Ambassador.Listener {
  private static final byte[][] NO_VALUE = {{}};

  /** A round that costs nothing still takes this long, or the clock would stand still. */
  private static final double LEAST_ROUND_MILLIS = 0.001;

  private record Move(double at, int region, List<Range> ranges) {}

  /**
   * The core sends an update to all of an instance's regions, so each region of an object is an
   * instance.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a send needs the array.
  private record Aspect(double weight, int[] regions, int instance) {}

  private final World world;
  private final Core core;
  private final Actor actor;
  private final Tally tally;
  private final Ambassador rti;
  private final UniformRandomProvider random;
  private final UniformRandomProvider luck;
  private final Activity activity;
  private final Map<Integer, Double> levels = new HashMap<>();
  private final Map<Actor.Kind, Core.Names> names = new HashMap<>();
  private final List<List<Aspect>> objects = new ArrayList<>();
  private final Queue<Move> moves =
      new PriorityQueue<>(Comparator.comparingDouble(Move::at).thenComparingInt(Move::region));
  private final Queue<Consumer<Runnable>> steps = new ArrayDeque<>();
  private double time;
  private double target;
  private double nextRound;

  Player(World world, Hub hub, Actor actor, int index, Tally tally) {
    this.world = world;
    this.actor = actor;
    this.tally = tally;
    String name = actor.names().get(index);
    core = hub.core();
    random = world.stream("federate " + name);
    luck = world.stream("levels " + name);
    activity = new Activity(actor.objects(), random);
    rti =
        new Ambassador(
            world,
            hub,
            world.addFederate(name, actor.hosts().get(index)),
            this,
            actor.waits(),
            tally);
    tally.members.add(rti);
    if (actor.time() != null) {
      core.keepTime(rti.federate(), actor.time());
    }
    for (Actor.Subscription wish : actor.subscriptions()) {
      levels.put(wish.kind().number(), wish.level());
      core.subscribe(
          rti.federate(),
          core.namesOf(wish.kind()),
          wish.regions().stream().mapToInt(this::createRegion).toArray());
    }
    actor.objects().forEach(this::register);
  }

  private int createRegion(Actor.Area area) {
    int region = core.createRegion(rti.federate(), area.script().firstEntry().getValue());
    area.script()
        .tailMap(0.0, false)
        .forEach((at, ranges) -> moves.add(new Move(at, region, ranges)));
    return region;
  }

  private void register(Actor.Population population) {
    Core.Names handles = names.computeIfAbsent(population.kind(), core::namesOf);
    core.publish(rti.federate(), handles);
    List<int[]> regions =
        population.regions().isEmpty()
            ? List.of(Send.NO_SCOPE)
            : population.regions().stream().map(area -> new int[] {createRegion(area)}).toList();
    for (int i = 0; i < population.count(); i++) {
      objects.add(
          IntStream.range(0, regions.size())
              .mapToObj(
                  choice ->
                      new Aspect(
                          population.regions().isEmpty()
                              ? 1
                              : population.regions().get(choice).weight(),
                          regions.get(choice),
                          core.register(rti.federate(), handles, regions.get(choice))))
              .toList());
    }
  }

  void start() {
    world.clock().at(0, this::round);
  }

  private void round() {
    double now = world.clock().now();
    nextRound = now + Math.max(LEAST_ROUND_MILLIS, World.draw(actor.pace(), random));
    tally.onRound();
    while (!moves.isEmpty() && moves.element().at() <= now) {
      Move move = moves.remove();
      move.ranges()
          .forEach(
              range ->
                  steps.add(
                      then ->
                          rti.call(
                              Costs.QUERY,
                              () -> core.setRange(rti.federate(), move.region(), range),
                              then)));
      steps.add(
          then -> rti.call(Costs.REGION, () -> core.commit(rti.federate(), move.region()), then));
    }
    Actor.Timing timing = actor.time();
    target =
        timing == null ? 0 : Math.max(Math.nextUp(time), time + World.draw(timing.step(), random));
    double work = World.draw(actor.overhead(), random);
    for (Activity.Unit unit :
        actor.eventDriven() ? activity.eventDriven() : activity.timeStepped()) {
      List<Actor.Calls> calls = activity.calls(unit.population);
      for (int object = unit.first; object < unit.first + unit.count; object++) {
        work += World.draw(unit.population.execute(), random);
        for (Actor.Calls each : calls) {
          steps.addAll(
              Collections.nCopies(
                  each.count(), stepFor(each.type(), unit.population.kind(), objects.get(object))));
        }
      }
    }
    rti.party().strand().spend(new Work(work, 0, 0), this::proceed);
  }

  private Consumer<Runnable> stepFor(String type, Actor.Kind kind, List<Aspect> aspects) {
    return switch (type) {
      case Costs.UPDATE, Costs.INTERACTION ->
          then ->
              send(
                  type.equals(Costs.UPDATE),
                  kind,
                  requireNonNull(Activity.pick(aspects, Aspect::weight, random)),
                  then);
      case Costs.QUERY, Costs.REGION -> then -> rti.call(type, () -> {}, then);
      default -> then -> rti.callOwn(type, then);
    };
  }

  private void send(boolean update, Actor.Kind kind, Aspect aspect, Runnable then) {
    Core.Names handles = requireNonNull(names.get(kind));
    Actor.Timing timing = actor.time();
    boolean ordered = kind.ordered() && timing != null && timing.regulating();
    double stamp =
        !ordered || timing == null
            ? 0
            : timing.lookahead() > 0
                ? Math.max(Math.nextUp(time), time + timing.lookahead())
                : target;
    Send.Kind way =
        update
            ? Send.Kind.UPDATE
            : aspect.regions().length == 0 ? Send.Kind.INTERACTION : Send.Kind.REGIONAL;
    rti.send(
        new Send(
            way,
            update ? aspect.instance() : handles.interactionClass(),
            update ? Send.NO_SCOPE : aspect.regions(),
            Values.borrowing(
                new int[] {update ? handles.attribute() : handles.parameter()}, NO_VALUE),
            new Note(world.clock().now(), World.draw(kind.bytes(), random), kind.number(), 0)
                .toTag(),
            ordered,
            Double.doubleToLongBits(stamp)),
        !kind.reliable() && !ordered,
        then);
  }

  private void proceed() {
    if (!steps.isEmpty()) {
      steps.remove().accept(this::proceed);
    } else if (actor.time() != null) {
      request();
    } else {
      rti.flush(this::rest);
    }
  }

  private void request() {
    rti.advance(actor.eventDriven() ? AdvanceMode.NEXT_MESSAGE : AdvanceMode.TIME_ADVANCE, target);
  }

  /** One that only listens has rounds only to move its regions. */
  private void rest() {
    boolean listens = actor.time() == null && objects.isEmpty() && actor.overhead().isZero();
    if (!listens || !moves.isEmpty()) {
      world
          .clock()
          .at(
              Math.max(world.clock().now(), listens ? moves.element().at() : nextRound),
              this::round);
    }
  }

  @Override
  public boolean wants(Note note) {
    double level = levels.getOrDefault(note.kind(), 1.0);
    return level == 1 || luck.nextDouble() < level;
  }

  @Override
  public void onMessage(Delivery message, Note note) {}

  @Override
  public void onGrant(Callback.Grant grant) {
    time = Double.longBitsToDouble(grant.time());
    if (time < target) {
      request();
    } else {
      rest();
    }
  }
}
