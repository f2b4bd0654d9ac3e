package tactus.core.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tactus.core.fedpro.CallRequest;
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
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

/**
 * One federation under faults, on the real sessions and the real core. Clients make random calls
 * while their links are delayed, cut and resumed, and while they crash and others take their place.
 * Then the faults stop, and every survivor must get all that it is owed and reach a far time.
 */
final class Simulation {
  private static final int FEDERATES = 3;
  private static final int STEPS = 400;
  private static final long FAR = 1_000_000;
  private static final long TICK_NANOS = 1_000_000_000;
  private static final Timers TIMERS =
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
  private final List<SimulatedClient> clients = new ArrayList<>();
  private final SimulatedClient[] seats = new SimulatedClient[FEDERATES];
  private final Consumer<SimulatedHost.Wire> sabotage;
  private long resumes;

  /** Has {@code sabotage} see each wire on which the executive has just answered a resume. */
  private Simulation(long seed, Consumer<SimulatedHost.Wire> sabotage) {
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

  static Tally run(long seed, Consumer<SimulatedHost.Wire> sabotage) {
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
    Simulation simulation = new Simulation(seed, wire -> {});
    simulation.sessions.recordTo(recorder);
    return simulation.run();
  }

  private Tally run() {
    for (int seat = 0; seat < FEDERATES; seat++) {
      start(seat);
    }
    for (int step = 0; step < STEPS; step++) {
      step(random.nextInt(FEDERATES));
    }
    calm();
    return new Tally(
        resumes,
        clients.stream().filter(client -> !client.isAlive()).count(),
        clients.stream().mapToLong(client -> client.grants).sum(),
        clients.stream().mapToLong(client -> client.deliveries).sum(),
        environment.saves.size());
  }

  private static CallRequest.Builder parsed(String text, Object... arguments) {
    return PARSED
        .computeIfAbsent(
            text + Arrays.toString(arguments), unused -> Peer.parse(text, arguments).build())
        .toBuilder();
  }

  private SimulatedHost connect() {
    hosts.add(new SimulatedHost(sessions, hosts.size() + 1L));
    return hosts.get(hosts.size() - 1);
  }

  private void start(int seat) {
    SimulatedClient client =
        new SimulatedClient("F" + clients.size(), connect(), hosts.size(), calls);
    seats[seat] = client;
    clients.add(client);
    client.call(parsed("connectRequest {}"));
    client.call(
        parsed(
            "joinFederationExecutionWithNameRequest { federateName: ? federationName: 'f' }",
            client.name));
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
        .forEach(client::call);
    drain(client);
  }

  private void step(int seat) {
    SimulatedClient client = seats[seat];
    int roll = random.nextInt(200);
    if (!client.isAlive()) {
      if (roll < 20) {
        start(seat);
      }
    } else if (roll < 80) {
      client.call(nextCall(client));
    } else if (roll < 130) {
      carry(client.wire.up, random.nextInt(300), bytes -> receiveUp(client, bytes));
    } else if (roll < 180) {
      carry(client.wire.down, random.nextInt(600), client::receive);
    } else if (roll < 185) {
      cut(client, random.nextBoolean());
    } else if (roll < 194 && client.wire.cut) {
      resume(client);
    } else if (roll == 194) {
      client.heartbeat();
    } else if (roll == 195 && random.nextBoolean()) {
      client.crashed = true;
      cut(client, random.nextBoolean());
    } else if (roll > 195) {
      tick();
    }
  }

  private CallRequest.Builder nextCall(SimulatedClient client) {
    calls.now = client.time;
    CallRequest.Builder call = CallRequest.newBuilder();
    var soon = Times.time(client.time + 1 + random.nextInt(6));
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

  /** Passes on up to so many bytes, which may end in the middle of a message. */
  private static void carry(Deque<ByteBuffer> way, int most, Consumer<ByteBuffer> receiver) {
    for (int left = most; left > 0 && !way.isEmpty(); ) {
      ByteBuffer next = way.element();
      int count = Math.min(left, next.remaining());
      ByteBuffer part = next.slice(next.position(), count);
      if (!next.position(next.position() + count).hasRemaining()) {
        way.remove();
      }
      left -= count;
      receiver.accept(part);
    }
  }

  private void receiveUp(SimulatedClient client, ByteBuffer bytes) {
    SimulatedHost before = client.wire.host;
    before.session.receive(bytes);
    if (client.wire.host != before) {
      resumes++;
      client.closedNanos = -1;
      sabotage.accept(client.wire);
    }
  }

  private void cut(SimulatedClient client, boolean noticed) {
    SimulatedHost.Wire wire = client.wire;
    if (!wire.cut && noticed) {
      client.closedNanos = wire.host == client.home ? environment.nanos : client.closedNanos;
      wire.host.session.linkClosed();
    }
    wire.cut = true;
    wire.up.clear();
    wire.down.clear();
  }

  private void resume(SimulatedClient client) {
    client.beginResume(connect().wire);
  }

  private void tick() {
    environment.nanos += TICK_NANOS;
    for (SimulatedHost host : hosts) {
      if (!host.ended) {
        host.session.tick(environment.nanos, true);
      }
    }
    for (SimulatedClient client : clients) {
      long closedFor = client.closedNanos < 0 ? 0 : environment.nanos - client.closedNanos;
      client.require(
          client.home.ended || closedFor <= TIMERS.closedNanos() + TICK_NANOS,
          "it was kept past its time");
      client.require(
          !client.home.ended
              || closedFor >= TIMERS.closedNanos()
              || environment.nanos > TIMERS.silentNanos(),
          "it was lost before its time");
    }
  }

  private boolean drain(SimulatedClient client) {
    boolean moved = false;
    while (client.isAlive() && !(client.wire.up.isEmpty() && client.wire.down.isEmpty())) {
      carry(client.wire.up, Integer.MAX_VALUE, bytes -> receiveUp(client, bytes));
      carry(client.wire.down, Integer.MAX_VALUE, client::receive);
      moved = true;
    }
    return moved;
  }

  private List<SimulatedClient> settle() {
    boolean moved;
    do {
      moved = false;
      for (SimulatedClient client : seats) {
        if (client.isAlive() && (client.wire.cut || (client.home.ended && !client.resuming))) {
          resume(client);
        }
        moved |= drain(client);
      }
    } while (moved);
    return Stream.of(seats).filter(SimulatedClient::isAlive).toList();
  }

  private void calm() {
    for (int ticks = 0;
        clients.stream().anyMatch(client -> !client.isAlive() && !client.home.ended);
        ticks++) {
      assertThat(ticks).as("ticks until the dead are given up").isLessThan(35);
      settle().forEach(SimulatedClient::heartbeat);
      settle();
      tick();
    }
    for (int round = 0; round < 2 * FEDERATES + 2; round++) {
      for (SimulatedClient client : settle()) {
        if (client.time < FAR) {
          client.call(parsed("timeAdvanceRequestRequest { time ? }", Times.time(FAR)));
        }
      }
    }
    for (SimulatedClient client : settle()) {
      client.require(
          client.unanswered() == 0 && client.home.owed.isEmpty(), "it is still owed a message");
      client.require(client.time >= FAR || !client.joined, "it is stuck at time " + client.time);
    }
  }
}
