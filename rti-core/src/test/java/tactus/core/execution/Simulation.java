package tactus.core.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.Attribute;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.session.Limits;
import tactus.core.session.Recorder;
import tactus.core.session.Sessions;
import tactus.core.session.Timers;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.topology.Topology;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;
import tactus.librti.engine.ConnectOptions;
import tactus.librti.engine.DialFailure;

/**
 * One federation under faults, on librti's real engine and the executive's real core. Federates
 * make random calls and evoke late, while their links are delayed, cut and resumed, and while they
 * crash and others take their place. Then the faults stop, and every survivor must get all that it
 * is owed and reach a far time.
 */
final class Simulation {
  private static final int FEDERATES = 3;
  private static final int STEPS = 900;
  private static final long FAR = 1_000_000;
  private static final long TICK_NANOS = 1_000_000_000;
  static final Timers TIMERS =
      new Timers(4 * TICK_NANOS, 4 * TICK_NANOS, 30 * TICK_NANOS, 30 * TICK_NANOS);
  private static final List<Fdd> MODELS =
      Stream.of(false, true)
          .map(
              late ->
                  Fdd.create(
                      List.of(
                          new ModuleSource(
                              "f.xml", RandomCalls.FOM.formatted(late).getBytes(UTF_8))),
                      null))
          .toList();
  private static final Map<String, CallRequest> PARSED = new ConcurrentHashMap<>();

  /** What the faults came to, so that a test can tell that they happened. */
  record Tally(long resumes, long losses, long grants, long deliveries, long saves) {
    Tally plus(Tally other) {
      return new Tally(
          resumes + other.resumes,
          losses + other.losses,
          grants + other.grants,
          deliveries + other.deliveries,
          saves + other.saves);
    }
  }

  private final Random random;
  private final TestEnvironment environment = new TestEnvironment();
  private final Sessions sessions;
  private final ObjectModel model;
  private final RandomCalls calls;
  private final List<SimulatedHost> hosts = new ArrayList<>();
  private final List<SimulatedProcess> processes = new ArrayList<>();
  private final SimulatedProcess[] latest = new SimulatedProcess[FEDERATES];
  private final Consumer<SimulatedLink> sabotage;

  /** Has {@code sabotage} see each link on which the executive has just answered a resume. */
  private Simulation(long seed, Consumer<SimulatedLink> sabotage) {
    this.sabotage = sabotage;
    // The first numbers of neighbouring seeds are alike.
    random = new Random(new SplittableRandom(seed).nextLong());
    Fdd fdd = MODELS.get(random.nextInt(4) / 3);
    model = fdd.model();
    calls = new RandomCalls(random, model);
    Directory directory = new Directory(environment);
    directory.create("f", TimeKind.INTEGER64, fdd);
    sessions = new Sessions(directory, TIMERS, Limits.DEFAULT);
  }

  static Tally run(long seed, Consumer<SimulatedLink> sabotage) {
    try {
      return new Simulation(seed, sabotage).run();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "seed " + seed + ", which -Dtactus.firstSeed=" + seed + " plays again: " + e.getMessage(),
          e);
    }
  }

  /** Runs a seed, and shows {@code recorder} all that enters and leaves the core. */
  static Tally record(long seed, Recorder recorder) {
    Simulation simulation = new Simulation(seed, link -> {});
    simulation.sessions.recordTo(recorder);
    return simulation.run();
  }

  private Tally run() {
    for (int place = 0; place < FEDERATES; place++) {
      start(place);
    }
    for (int step = 0; step < STEPS; step++) {
      step(random.nextInt(FEDERATES));
    }
    calm();
    return new Tally(
        processes.stream().mapToLong(process -> process.resumes).sum(),
        processes.stream().filter(process -> !process.isAlive()).count(),
        processes.stream().mapToLong(process -> process.federate.grants).sum(),
        processes.stream().mapToLong(process -> process.federate.deliveries).sum(),
        environment.saves.size());
  }

  private static CallRequest.Builder parsed(String text, Object... arguments) {
    return PARSED
        .computeIfAbsent(
            text + Arrays.toString(arguments), unused -> Peer.parse(text, arguments).build())
        .toBuilder();
  }

  private SimulatedHost accept(MessageLedger ledger) {
    hosts.add(new SimulatedHost(sessions, hosts.size() + 1L, ledger));
    return hosts.get(hosts.size() - 1);
  }

  /** Half have librti's extensions. The others are plain clients, of either edition. */
  private ConnectOptions randomOptions() {
    int roll = random.nextInt(4);
    return new ConnectOptions(
        roll == 0 ? Edition.HLA4 : Edition.EVOLVED,
        roll < 2 ? ExtensionSet.getDefaultInstance() : Extensions.ALL,
        null,
        OptionalLong.empty(),
        (1 + random.nextInt(4)) * TICK_NANOS,
        ConnectOptions.LEAST_FLOOD_BYTES);
  }

  private void start(int place) {
    String name = "F" + processes.size();
    SimulatedFederate federate = new SimulatedFederate(name, randomOptions(), calls);
    SimulatedProcess process =
        new SimulatedProcess(
            federate, () -> accept(federate.ledger), () -> environment.nanos, sabotage);
    latest[place] = process;
    processes.add(process);
    drain(process);
    federate.agenda.add(
        parsed(
            "joinFederationExecutionWithNameRequest { federateName: ? federationName: 'f' }",
            name));
    var interaction = Handles.interactionClass(model.interactionClass("I").handle());
    ObjectClass watched =
        model.objectClass(random.nextInt(8) == 0 ? "HLAmanager.HLAfederate" : "A");
    var attributes = Handles.attributes(watched.attributes().stream().mapToInt(Attribute::handle));
    ObjectClass own = model.objectClass("A");
    Stream.of(
            parsed("publishInteractionClassRequest { interactionClass ? }", interaction),
            parsed("subscribeInteractionClassRequest { interactionClass ? }", interaction),
            parsed(
                "publishObjectClassAttributesRequest { objectClass ? attributes ? }",
                Handles.objectClass(own.handle()),
                Handles.attributes(own.attributes().stream().mapToInt(Attribute::handle))),
            parsed(
                "subscribeObjectClassAttributesRequest { objectClass ? attributes ? }",
                Handles.objectClass(watched.handle()),
                attributes),
            parsed(
                "registerObjectInstanceRequest { objectClass ? }",
                Handles.objectClass(own.handle())),
            parsed(
                "enableTimeRegulationRequest { lookahead ? }", Times.interval(random.nextInt(3))),
            parsed("enableTimeConstrainedRequest {}"))
        .filter(call -> random.nextInt(5) > 0)
        .forEach(federate.agenda::add);
    runUntilIdle(process);
  }

  private void step(int place) {
    SimulatedProcess process = latest[place];
    int roll = random.nextInt(400);
    if (!process.isAlive()) {
      if (roll < 20) {
        start(place);
      }
      return;
    }
    // Calls are sometimes a burst, and sometimes not.
    process.federate.nowNanos += random.nextInt(15_000);
    if (roll < 150) {
      act(process.federate, roll < 110);
    } else if (roll < 250) {
      process.carryUp(random.nextInt(300));
    } else if (roll < 350) {
      process.carryDown(random.nextInt(600));
    } else if (roll < 390) {
      mend(process);
    } else {
      disturb(process, roll - 390);
    }
    if (process.isAlive()) {
      process.write(random.nextInt(8) == 0 ? random.nextInt(40) : Integer.MAX_VALUE);
    }
  }

  private void act(SimulatedFederate federate, boolean calling) {
    if (!federate.isFree()) {
      return;
    } else if (!calling) {
      for (int left = 1 + random.nextInt(8); left > 0 && federate.evoke(); ) {
        left--;
      }
    } else if (!federate.followAgenda()) {
      federate.call(nextCall(federate).build());
    }
  }

  /** Does a piece of what librti's own threads would. */
  private void mend(SimulatedProcess process) {
    int roll = random.nextInt(8);
    if (process.dialling && roll < 2) {
      process.failDial(roll == 0 ? DialFailure.REFUSED : DialFailure.UNREACHABLE);
    } else if (process.dialling) {
      process.finishDial();
    } else if (roll < 2) {
      process.carryUpReplaced(random.nextInt(300));
    } else {
      process.federate.nowNanos += random.nextInt(50_000_000);
      process.noticeDeadLink();
      process.tick();
    }
  }

  private void disturb(SimulatedProcess process, int roll) {
    if (roll < 5) {
      process.cut(process.link, random.nextBoolean());
    } else if (roll == 5 && random.nextBoolean()) {
      process.crash(random.nextBoolean());
    } else if (roll > 5) {
      tick();
    }
  }

  private CallRequest.Builder nextCall(SimulatedFederate federate) {
    calls.now = federate.time;
    CallRequest.Builder call = CallRequest.newBuilder();
    var soon = Times.time(federate.time + 1 + random.nextInt(6));
    int roll = random.nextInt(120);
    if (roll < 15) {
      call.getTimeAdvanceRequestRequestBuilder().setTime(soon);
    } else if (roll < 25) {
      call.getNextMessageRequestRequestBuilder().setTime(soon);
    } else if (roll < 45) {
      call.getSendInteractionWithTimeRequestBuilder()
          .setInteractionClass(Handles.interactionClass(model.interactionClass("I").handle()))
          .setTime(soon);
    } else if (roll == 45) {
      call.getRequestFederationSaveRequestBuilder().setLabel("s");
    } else if (roll == 46) {
      call.getRequestFederationSaveWithTimeRequestBuilder().setLabel("s").setTime(soon);
    } else if (roll == 47) {
      call.getRequestFederationRestoreRequestBuilder().setLabel("s");
    } else if (roll == 48) {
      call.getRegisterFederationSynchronizationPointRequestBuilder()
          .setSynchronizationPointLabel(Topology.LABEL);
    } else if (roll < 53) {
      call.getSynchronizationPointAchievedRequestBuilder()
          .setSynchronizationPointLabel(Topology.LABEL)
          .setSuccessfully(true);
    } else {
      return calls.next();
    }
    return call;
  }

  private void tick() {
    environment.nanos += TICK_NANOS;
    for (SimulatedHost host : hosts) {
      if (!host.ended) {
        host.session.tick(environment.nanos, true);
      }
    }
    for (SimulatedProcess process : processes) {
      SimulatedHost host = process.host;
      long closedFor = host.closedNanos < 0 ? 0 : environment.nanos - host.closedNanos;
      process.federate.ledger.require(
          host.ended || closedFor <= TIMERS.closedNanos() + TICK_NANOS,
          "it was kept past its time");
      process.federate.ledger.require(
          !host.ended
              || closedFor >= TIMERS.closedNanos()
              || environment.nanos > TIMERS.silentNanos(),
          "it was lost before its time");
      if (process.isAlive()) {
        process.federate.nowNanos += TICK_NANOS;
        process.tick();
      }
    }
  }

  /** Carries all that is on its way, on a new link if need be. Returns whether there was any. */
  private static boolean drain(SimulatedProcess process) {
    boolean moved = false;
    for (; process.isAlive(); moved = true) {
      process.write(Integer.MAX_VALUE);
      if (process.dialling) {
        process.finishDial();
      } else if (process.isUsingLink() && process.link.isDead()) {
        process.noticeDeadLink();
      } else if (process.isUsingLink() && !process.link.isIdle()) {
        process.carryUp(Integer.MAX_VALUE);
        process.carryDown(Integer.MAX_VALUE);
      } else if (!process.isLinked()) {
        process.awaitTick();
      } else {
        break;
      }
    }
    return moved;
  }

  /** Lets a federate evoke all and do what that calls for. Returns whether anything happened. */
  private static boolean runUntilIdle(SimulatedProcess process) {
    SimulatedFederate federate = process.federate;
    boolean moved = drain(process);
    while (process.isAlive() && federate.isFree()) {
      boolean acted = federate.followAgenda() || federate.evoke();
      if (!drain(process) && !acted) {
        break;
      }
      moved = true;
    }
    return moved;
  }

  private List<SimulatedFederate> settle() {
    boolean moved;
    do {
      moved = false;
      for (SimulatedProcess process : latest) {
        moved |= runUntilIdle(process);
      }
    } while (moved);
    return Stream.of(latest).filter(SimulatedProcess::isAlive).map(each -> each.federate).toList();
  }

  private void calm() {
    settle();
    for (int ticks = 0;
        processes.stream().anyMatch(process -> !process.isAlive() && !process.host.ended);
        ticks++) {
      assertThat(ticks).as("ticks until the dead are given up").isLessThan(35);
      tick();
      settle();
    }
    for (int round = 0; round < 2 * FEDERATES + 2; round++) {
      for (SimulatedFederate federate : settle()) {
        if (federate.time < FAR) {
          federate.agenda.add(parsed("timeAdvanceRequestRequest { time ? }", Times.time(FAR)));
        }
      }
    }
    for (SimulatedFederate federate : settle()) {
      federate.ledger.require(federate.isFree(), "it is still owed a reply");
      federate.ledger.requireSettled();
      federate.ledger.require(
          federate.time >= FAR || !federate.isJoined(), "it is stuck at time " + federate.time);
    }
  }
}
