package tactus.tools.predictor.federation;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tactus.benchmarks.run.Case;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Send;
import tactus.emulator.line.Topology;
import tactus.emulator.model.Quantity;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.hla.EntityExchange;
import tactus.handler.hla.ExternalControlCycle;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.FederateGroup;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;
import tactus.tools.predictor.scenario.Scenario;

/**
 * One federate of the CSPE benchmark: the real line of machines under the handler's real {@link
 * ExternalControlCycle}. The cycle runs in no simulated time, so what it does is queued as steps,
 * which are then paid for in order.
 */
final class CspeFederate implements SimulatedLibrti.Federate {
  private static final List<String> NAMES = Topology.FEDERATES;

  /**
   * For each federate, a class for the entities that go to it; and then, for each, a class for its
   * reports, which go in receive order.
   */
  static final List<MessageClass> CLASSES =
      IntStream.range(0, 2 * NAMES.size())
          .mapToObj(i -> new MessageClass(i, Quantity.of(0), true, i < NAMES.size()))
          .toList();

  private interface HandlerCall {
    void run() throws IOException, RTIexception;
  }

  private final Replication replication;
  private final ScenarioFom fom;
  private final GroupCounts counts;
  private final Runnable onEnded;
  private final AdvanceMode advanceMode;
  private final SimulatedLibrti rti;
  private final MessageClass reportClass;
  private final int reportInstance;
  private final EntityExchange exchange;
  private final ExternalControlCycle cycle;
  private final Queue<Consumer<Runnable>> steps = new ArrayDeque<>();
  private boolean evoking;

  /** Joins at once. It runs {@code onEnded} when it knows that the run is over. */
  CspeFederate(
      Replication replication,
      SimulatedExecutive executive,
      ScenarioFom fom,
      Scenario.Benchmark benchmark,
      int index,
      GroupCounts counts,
      Runnable onEnded) {
    this.replication = replication;
    this.fom = fom;
    this.counts = counts;
    this.onEnded = onEnded;
    Case setting = benchmark.setting();
    String name = NAMES.get(index);
    advanceMode =
        setting.middleware() == MiddlewareKind.HLA_NER
            ? AdvanceMode.NEXT_MESSAGE
            : AdvanceMode.TIME_ADVANCE;
    SimulatedProcess process = replication.addFederate(name, benchmark.hosts().get(index));
    rti = new SimulatedLibrti(replication, executive, process, this, false);
    FederateDefinition self =
        new FederateDefinition(
            name,
            SimulatedExecutive.FEDERATION,
            NAMES,
            setting.topology().sendersTo(name),
            setting.topology().destinationsOf(name));
    reportClass = reportsOf(name);
    reportInstance = declare(self, setting.lookahead());
    exchange = new EntityExchange(self, new Sends());
    var emulator =
        new SimulatedEmulator(replication, setting.line(name, visit -> {}), this::addWork);
    cycle = new ExternalControlCycle(exchange, emulator, setting.lookahead() == 0, Times.NEVER);
  }

  /** Joins and declares, and returns the object instance that carries its reports. */
  private int declare(FederateDefinition self, double lookahead) {
    FederateSetup setup = FederateSetup.join(rti, fom);
    setup.enableAsynchronousDelivery();
    setup.enableTime(new FederateGroup.Timing(true, true, lookahead, Quantity.of(0)));
    setup.subscribe(entitiesTo(self.name()), Send.NO_SCOPE);
    self.others().forEach(other -> setup.subscribe(reportsOf(other), Send.NO_SCOPE));
    self.sendsTo().forEach(destination -> setup.publish(entitiesTo(destination)));
    setup.publish(reportClass);
    return setup.register(reportClass, Send.NO_SCOPE);
  }

  private static MessageClass entitiesTo(String federate) {
    return CLASSES.get(NAMES.indexOf(federate));
  }

  private static MessageClass reportsOf(String federate) {
    return CLASSES.get(NAMES.size() + NAMES.indexOf(federate));
  }

  void start() {
    replication.clock().at(0, () -> attempt(() -> follow(cycle.start())));
  }

  private void follow(ExternalControlCycle.Step step) {
    takeSteps(
        switch (step) {
          case QUERY -> this::query;
          case ADVANCE -> this::advance;
          // The others may be waiting for its last report.
          case END -> () -> rti.flush(onEnded);
        });
  }

  private void query() {
    rti.queryLits(lits -> attempt(() -> follow(cycle.onMinNextEventTime(lits))));
  }

  private void advance() {
    exchange.onAdvanceRequested();
    rti.advance(advanceMode, cycle.requestedTime(), this::awaitGrant);
  }

  private void awaitGrant() {
    if (exchange.isAwaitingGrant()) {
      evoking = true;
      rti.evoke();
    } else {
      attempt(() -> follow(cycle.next()));
    }
  }

  private void takeSteps(Runnable then) {
    if (steps.isEmpty()) {
      then.run();
    } else {
      steps.remove().accept(() -> takeSteps(then));
    }
  }

  private void addWork(Work work) {
    steps.add(then -> rti.process().thread().spend(work, then));
  }

  @Override
  public boolean wants(MessageTag message) {
    return true;
  }

  @Override
  public boolean takesCallbacks() {
    return evoking;
  }

  @Override
  public void onMessage(MessageTag message, double timestamp) {
    if (message.messageClass() < NAMES.size()) {
      counts.onReceived(message);
      attempt(() -> exchange.onEntity(message.text(), timestamp));
    } else {
      exchange.onReport(NAMES.get(message.messageClass() - NAMES.size()), message.text());
    }
    afterCallback();
  }

  @Override
  public void onGrant(double time) {
    counts.onGrant();
    exchange.onGrant(time);
    afterCallback();
  }

  private void afterCallback() {
    attempt(exchange::reportIfStillIdle);
    if (!steps.isEmpty() || !exchange.isAwaitingGrant()) {
      evoking = false;
      takeSteps(this::awaitGrant);
    }
  }

  /**
   * The handler's code throws for a peer or an emulator that breaks the rules, and none here does.
   */
  private static void attempt(HandlerCall call) {
    try {
      call.run();
    } catch (IOException | RTIexception e) {
      throw new IllegalStateException("a simulated handler failed: " + e.getMessage(), e);
    }
  }

  private final class Sends implements EntityExchange.Sender {
    @Override
    public void sendEntity(List<String> destinations, String entity, double timestamp) {
      for (String destination : destinations) {
        MessageClass entityClass = entitiesTo(destination);
        steps.add(
            then -> {
              counts.onSent();
              MessageTag tag = tagOf(entityClass, entity);
              rti.send(fom.handlesOf(entityClass).interaction(Send.NO_SCOPE, tag, timestamp), then);
            });
      }
    }

    @Override
    public void sendReport(String report) {
      steps.add(
          then -> {
            MessageTag tag = tagOf(reportClass, report);
            rti.send(fom.handlesOf(reportClass).update(reportInstance, tag, Double.NaN), then);
          });
    }

    /** The handler sends text as {@code HLAopaqueData}, which has its length before it. */
    private MessageTag tagOf(MessageClass messageClass, String text) {
      return new MessageTag(
          replication.clock().now(),
          Integer.BYTES + text.length(),
          messageClass.number(),
          false,
          text);
    }
  }
}
