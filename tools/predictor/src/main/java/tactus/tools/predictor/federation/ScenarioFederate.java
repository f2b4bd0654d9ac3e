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
import org.apache.commons.rng.UniformRandomProvider;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.region.Range;
import tactus.core.wire.Send;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Actor;
import tactus.tools.predictor.scenario.Costs;

/**
 * One federate of a scenario. Each round moves its regions, executes objects, makes their calls,
 * and advances time.
 */
final class ScenarioFederate implements SimulatedLibrti.Federate {
  /** A round that costs nothing still takes this long, or the clock would stand still. */
  private static final double LEAST_ROUND_MILLIS = 0.001;

  private record Move(double at, int region, List<Range> ranges) {}

  /**
   * An update goes to all the regions of its instance, and a scenario's object picks one region for
   * each send. So an object has an instance for each of its regions.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a send needs the array.
  private record Instance(int handle, int[] regions, double weight) {}

  private final Replication replication;
  private final ScenarioFom fom;
  private final Actor actor;
  private final GroupCounts counts;
  private final SimulatedLibrti rti;
  private final FederateSetup setup;
  private final UniformRandomProvider random;
  private final UniformRandomProvider levelRandom;
  private final ObjectActivity activity;
  private final Map<Integer, Double> levelsByClass = new HashMap<>();
  private final List<List<Instance>> objects = new ArrayList<>();
  private final Queue<Move> moves =
      new PriorityQueue<>(Comparator.comparingDouble(Move::at).thenComparingInt(Move::region));

  /** The calls that are left in this round. Each runs its argument when it returns. */
  private final Queue<Consumer<Runnable>> steps = new ArrayDeque<>();

  private double grantedTime;
  private double targetTime;
  private double nextRoundMillis;

  /** Joins at once, as the federate of its group that has this {@code index}. */
  ScenarioFederate(
      Replication replication,
      SimulatedExecutive executive,
      ScenarioFom fom,
      Actor actor,
      int index,
      GroupCounts counts) {
    this.replication = replication;
    this.fom = fom;
    this.actor = actor;
    this.counts = counts;
    String name = actor.names().get(index);
    random = replication.stream("federate " + name);
    levelRandom = replication.stream("levels " + name);
    activity = new ObjectActivity(actor.objects(), random);
    SimulatedProcess process = replication.addFederate(name, actor.hosts().get(index));
    rti = new SimulatedLibrti(replication, executive, process, this, actor.waits());
    setup = FederateSetup.join(rti, fom);
    if (actor.time() != null) {
      setup.enableTime(actor.time());
    }
    for (Actor.Subscription subscription : actor.subscriptions()) {
      levelsByClass.put(subscription.kind().number(), subscription.level());
      setup.subscribe(
          subscription.kind(),
          subscription.regions().stream().mapToInt(this::createRegion).toArray());
    }
    actor.objects().forEach(this::register);
  }

  private int createRegion(Actor.Area area) {
    int region = setup.createRegion(area.script().firstEntry().getValue());
    area.script()
        .tailMap(0.0, false)
        .forEach((at, ranges) -> moves.add(new Move(at, region, ranges)));
    return region;
  }

  private void register(Actor.Population population) {
    setup.publish(population.kind());
    List<Actor.Area> areas = population.regions();
    List<int[]> regions =
        areas.isEmpty()
            ? List.of(Send.NO_SCOPE)
            : areas.stream().map(area -> new int[] {createRegion(area)}).toList();
    for (int object = 0; object < population.count(); object++) {
      List<Instance> instances = new ArrayList<>();
      for (int i = 0; i < regions.size(); i++) {
        int handle = setup.register(population.kind(), regions.get(i));
        instances.add(
            new Instance(handle, regions.get(i), areas.isEmpty() ? 1 : areas.get(i).weight()));
      }
      objects.add(instances);
    }
  }

  void start() {
    replication.clock().at(0, this::round);
  }

  private void round() {
    double now = replication.clock().now();
    nextRoundMillis = now + Math.max(LEAST_ROUND_MILLIS, Replication.draw(actor.pace(), random));
    counts.onRound();
    while (!moves.isEmpty() && moves.element().at() <= now) {
      Move move = moves.remove();
      move.ranges()
          .forEach(range -> steps.add(callStep(setup.setRangeRequest(move.region(), range))));
      steps.add(callStep(FederateSetup.commitRequest(move.region())));
    }
    Actor.Timing timing = actor.time();
    targetTime = timing == null ? 0 : afterGrant(Replication.draw(timing.step(), random));
    double work = Replication.draw(actor.overhead(), random);
    for (ObjectActivity.Unit unit :
        actor.eventDriven() ? activity.eventDriven() : activity.timeStepped()) {
      List<Actor.Calls> calls = activity.calls(unit.population);
      for (int object = unit.first; object < unit.first + unit.count; object++) {
        work += Replication.draw(unit.population.execute(), random);
        for (Actor.Calls each : calls) {
          steps.addAll(
              Collections.nCopies(
                  each.count(), stepFor(each.type(), unit.population.kind(), objects.get(object))));
        }
      }
    }
    rti.process().thread().spend(new Work(work, 0, 0), this::proceed);
  }

  /** Returns the logical time that lies {@code interval} after the grant, and never at it. */
  private double afterGrant(double interval) {
    return Math.max(Math.nextUp(grantedTime), grantedTime + interval);
  }

  private Consumer<Runnable> stepFor(String type, Actor.Kind kind, List<Instance> object) {
    return switch (type) {
      case Costs.UPDATE -> then -> send(true, kind, object, then);
      case Costs.INTERACTION -> then -> send(false, kind, object, then);
      case Costs.QUERY -> callStep(setup.queryRequest());
      case Costs.REGION -> callStep(FederateSetup.commitRequest());
      default -> then -> rti.callUserDefined(type, then);
    };
  }

  private Consumer<Runnable> callStep(CallRequest request) {
    return then -> rti.call(request, reply -> then.run());
  }

  private void send(boolean update, Actor.Kind kind, List<Instance> object, Runnable then) {
    Instance instance = requireNonNull(ObjectActivity.pick(object, Instance::weight, random));
    double timestamp = timestampFor(kind);
    MessageTag tag =
        new MessageTag(
            replication.clock().now(),
            Replication.draw(kind.bytes(), random),
            kind.number(),
            !kind.reliable() && Double.isNaN(timestamp),
            "");
    ClassHandles handles = fom.handlesOf(kind);
    counts.onSent();
    rti.send(
        update
            ? handles.update(instance.handle(), tag, timestamp)
            : handles.interaction(instance.regions(), tag, timestamp),
        then);
  }

  /** Returns NaN for a message that goes in receive order. */
  private double timestampFor(Actor.Kind kind) {
    Actor.Timing timing = actor.time();
    if (!kind.ordered() || timing == null || !timing.regulating()) {
      return Double.NaN;
    }
    return timing.lookahead() > 0 ? afterGrant(timing.lookahead()) : targetTime;
  }

  private void proceed() {
    if (!steps.isEmpty()) {
      steps.remove().accept(this::proceed);
    } else if (actor.time() != null) {
      requestAdvance();
    } else {
      rti.flush(this::scheduleRound);
    }
  }

  private void requestAdvance() {
    AdvanceMode mode = actor.eventDriven() ? AdvanceMode.NEXT_MESSAGE : AdvanceMode.TIME_ADVANCE;
    rti.advance(mode, targetTime, rti::evoke);
  }

  /** A federate that only listens needs a round only when a region is to move. */
  private void scheduleRound() {
    boolean listens = actor.time() == null && objects.isEmpty() && actor.overhead().isZero();
    if (!listens || !moves.isEmpty()) {
      replication
          .clock()
          .at(
              Math.max(replication.clock().now(), listens ? moves.element().at() : nextRoundMillis),
              this::round);
    }
  }

  @Override
  public boolean wants(MessageTag message) {
    double level = levelsByClass.getOrDefault(message.messageClass(), 1.0);
    return level == 1 || levelRandom.nextDouble() < level;
  }

  /** It takes a callback as soon as its thread has read it, even between the calls of a round. */
  @Override
  public boolean takesCallbacks() {
    return true;
  }

  @Override
  public void onMessage(MessageTag message, double timestamp) {
    counts.onReceived(message);
  }

  @Override
  public void onGrant(double time) {
    counts.onGrant();
    grantedTime = time;
    if (grantedTime < targetTime) {
      requestAdvance();
    } else {
      scheduleRound();
    }
  }
}
