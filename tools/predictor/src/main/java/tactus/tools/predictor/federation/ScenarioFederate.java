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
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.FederateGroup;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;
import tactus.tools.predictor.scenario.FederateGroup.MovingRegion;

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
  private final FederateGroup group;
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
      FederateGroup group,
      int index,
      GroupCounts counts) {
    this.replication = replication;
    this.fom = fom;
    this.group = group;
    this.counts = counts;
    String name = group.names().get(index);
    random = replication.stream("federate " + name);
    levelRandom = replication.stream("levels " + name);
    activity = new ObjectActivity(group.objects(), random);
    SimulatedProcess process = replication.addFederate(name, group.hosts().get(index));
    rti = new SimulatedLibrti(replication, executive, process, this, group.waits());
    setup = FederateSetup.join(rti, fom);
    if (group.time() != null) {
      setup.enableTime(group.time());
    }
    for (FederateGroup.Subscription subscription : group.subscriptions()) {
      levelsByClass.put(subscription.messageClass().number(), subscription.level());
      setup.subscribe(
          subscription.messageClass(),
          subscription.regions().stream().mapToInt(this::createRegion).toArray());
    }
    group.objects().forEach(this::register);
  }

  private int createRegion(MovingRegion movingRegion) {
    int region = setup.createRegion(movingRegion.script().firstEntry().getValue());
    movingRegion
        .script()
        .tailMap(0.0, false)
        .forEach((at, ranges) -> moves.add(new Move(at, region, ranges)));
    return region;
  }

  private void register(FederateGroup.Population population) {
    setup.publish(population.messageClass());
    List<MovingRegion> movingRegions = population.regions();
    List<int[]> regions =
        movingRegions.isEmpty()
            ? List.of(Send.NO_SCOPE)
            : movingRegions.stream()
                .map(movingRegion -> new int[] {createRegion(movingRegion)})
                .toList();
    for (int object = 0; object < population.count(); object++) {
      List<Instance> instances = new ArrayList<>();
      for (int i = 0; i < regions.size(); i++) {
        int handle = setup.register(population.messageClass(), regions.get(i));
        instances.add(
            new Instance(
                handle,
                regions.get(i),
                movingRegions.isEmpty() ? 1 : movingRegions.get(i).weight()));
      }
      objects.add(instances);
    }
  }

  void start() {
    replication.clock().at(0, this::round);
  }

  private void round() {
    double now = replication.clock().now();
    nextRoundMillis = now + Math.max(LEAST_ROUND_MILLIS, Replication.draw(group.pace(), random));
    counts.onRound();
    while (!moves.isEmpty() && moves.element().at() <= now) {
      Move move = moves.remove();
      move.ranges()
          .forEach(range -> steps.add(callStep(setup.setRangeRequest(move.region(), range))));
      steps.add(callStep(FederateSetup.commitRequest(move.region())));
    }
    FederateGroup.Timing timing = group.time();
    targetTime = timing == null ? 0 : afterGrant(Replication.draw(timing.step(), random));
    double work = Replication.draw(group.overhead(), random);
    for (ObjectActivity.Unit unit :
        group.eventDriven() ? activity.eventDriven() : activity.timeStepped()) {
      List<FederateGroup.Calls> calls = activity.calls(unit.population);
      for (int object = unit.first; object < unit.first + unit.count; object++) {
        work += Replication.draw(unit.population.execute(), random);
        for (FederateGroup.Calls each : calls) {
          steps.addAll(
              Collections.nCopies(
                  each.count(),
                  stepFor(each.type(), unit.population.messageClass(), objects.get(object))));
        }
      }
    }
    rti.process().thread().spend(new Work(work, 0, 0), this::proceed);
  }

  /** Returns the logical time that lies {@code interval} after the grant, and never at it. */
  private double afterGrant(double interval) {
    return Math.max(Math.nextUp(grantedTime), grantedTime + interval);
  }

  private Consumer<Runnable> stepFor(
      String type, MessageClass messageClass, List<Instance> object) {
    return switch (type) {
      case Costs.UPDATE -> then -> send(true, messageClass, object, then);
      case Costs.INTERACTION -> then -> send(false, messageClass, object, then);
      case Costs.QUERY -> callStep(setup.queryRequest());
      case Costs.REGION -> callStep(FederateSetup.commitRequest());
      default -> then -> rti.callUserDefined(type, then);
    };
  }

  private Consumer<Runnable> callStep(CallRequest request) {
    return then -> rti.call(request, reply -> then.run());
  }

  private void send(
      boolean update, MessageClass messageClass, List<Instance> object, Runnable then) {
    Instance instance = requireNonNull(ObjectActivity.pick(object, Instance::weight, random));
    double timestamp = timestampFor(messageClass);
    MessageTag tag =
        new MessageTag(
            replication.clock().now(),
            Replication.draw(messageClass.bytes(), random),
            messageClass.number(),
            !messageClass.reliable() && Double.isNaN(timestamp),
            "");
    ClassHandles handles = fom.handlesOf(messageClass);
    counts.onSent();
    rti.send(
        update
            ? handles.update(instance.handle(), tag, timestamp)
            : handles.interaction(instance.regions(), tag, timestamp),
        then);
  }

  /** Returns NaN for a message that goes in receive order. */
  private double timestampFor(MessageClass messageClass) {
    FederateGroup.Timing timing = group.time();
    if (!messageClass.ordered() || timing == null || !timing.regulating()) {
      return Double.NaN;
    }
    return timing.lookahead() > 0 ? afterGrant(timing.lookahead()) : targetTime;
  }

  private void proceed() {
    if (!steps.isEmpty()) {
      steps.remove().accept(this::proceed);
    } else if (group.time() != null) {
      requestAdvance();
    } else {
      rti.flush(this::scheduleRound);
    }
  }

  private void requestAdvance() {
    AdvanceMode mode = group.eventDriven() ? AdvanceMode.NEXT_MESSAGE : AdvanceMode.TIME_ADVANCE;
    rti.advance(mode, targetTime, rti::evoke);
  }

  /** A federate that only listens needs a round only when a region is to move. */
  private void scheduleRound() {
    boolean listens = group.time() == null && objects.isEmpty() && group.overhead().isZero();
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
