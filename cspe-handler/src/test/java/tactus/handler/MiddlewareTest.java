package tactus.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.line.Line;
import tactus.emulator.line.LineDefinition;
import tactus.emulator.line.LineDefinition.Machine;
import tactus.emulator.line.Route;
import tactus.emulator.line.Topology;
import tactus.emulator.trace.Visit;
import tactus.exec.server.RtiExec;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.LinkAddresses;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;

/** Whole federations in one JVM, over real sockets to the emulators and the executive. */
@Execution(ExecutionMode.CONCURRENT)
class MiddlewareTest {
  private static final List<String> PAIR = List.of("A", "B");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private RtiExec exec;
  private Rendezvous links = new Rendezvous();

  @BeforeEach
  void startExecutive() throws IOException {
    exec = RtiExec.start(Addresses.loopback(0));
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
    exec.close();
  }

  /** Lets each handler take a free port, and tells the others. */
  private static final class Rendezvous {
    private final Map<String, CompletableFuture<InetSocketAddress>> bound =
        new ConcurrentHashMap<>();

    private CompletableFuture<InetSocketAddress> of(String federate) {
      return bound.computeIfAbsent(federate, unused -> new CompletableFuture<>());
    }

    LinkAddresses addresses(FederateDefinition self) {
      return new LinkAddresses() {
        @Override
        public InetSocketAddress toListenOn(String federate) {
          return Addresses.loopback(0);
        }

        @Override
        public Map<String, InetSocketAddress> exchange(InetSocketAddress own) {
          of(self.name()).complete(own);
          return self.federates().stream().collect(Collectors.toMap(n -> n, n -> of(n).join()));
        }
      };
    }
  }

  private Future<Counts> start(
      Line line, FederateDefinition federate, MiddlewareKind kind, double lookahead) {
    MiddlewareSettings settings =
        new MiddlewareSettings(
            federate,
            lookahead,
            Addresses.format(exec.address()),
            links.addresses(federate),
            news -> {});
    return threads.submit(
        () -> {
          try (ControlServer server = new ControlServer(Addresses.loopback(0));
              Middleware middleware = kind.create(settings)) {
            Future<?> emulation =
                threads.submit(
                    () -> {
                      server.serve(line);
                      return null;
                    });
            try (Emulator emulator = Emulator.connect(server.address())) {
              middleware.join();
              middleware.run(emulator);
              middleware.leave();
            }
            emulation.get();
            return middleware.counts();
          }
        });
  }

  private static FederateDefinition linkedToAll(String name, List<String> all) {
    List<String> others = all.stream().filter(other -> !other.equals(name)).toList();
    return new FederateDefinition(name, "Test", all, others, others);
  }

  /** Only the links that routes may use, so that a sealed topology has some to leave out. */
  private static FederateDefinition linkedByRoutes(LineDefinition own, List<LineDefinition> lines) {
    BiPredicate<LineDefinition, LineDefinition> sends =
        (from, to) ->
            !from.equals(to)
                && from.routes().stream()
                    .anyMatch(route -> route.toCreator() || route.to().contains(to.name()));
    return new FederateDefinition(
        own.name(),
        "Test",
        lines.stream().map(LineDefinition::name).toList(),
        lines.stream().filter(other -> sends.test(other, own)).map(LineDefinition::name).toList(),
        lines.stream().filter(other -> sends.test(own, other)).map(LineDefinition::name).toList());
  }

  private void assertSplitEqualsWhole(
      String description,
      List<LineDefinition> lines,
      Function<Line, MiddlewareKind> kind,
      Function<Line, Double> lookahead)
      throws Exception {
    links = new Rendezvous();
    List<Visit> whole = new ArrayList<>();
    SequentialRun.run(lines.stream().map(line -> new Line(line, whole::add)).toList());

    List<Visit> split = Collections.synchronizedList(new ArrayList<>());
    List<String> names = lines.stream().map(LineDefinition::name).toList();
    List<Future<?>> federates = new ArrayList<>();
    for (LineDefinition definition : lines) {
      Line line = new Line(definition, split::add);
      federates.add(
          start(line, linkedByRoutes(definition, lines), kind.apply(line), lookahead.apply(line)));
    }
    for (Future<?> federate : federates) {
      federate.get();
    }

    for (String name : names) {
      assertThat(split.stream().filter(visit -> visit.line().equals(name)).toList())
          .as("%s, line %s", description, name)
          .isEqualTo(whole.stream().filter(visit -> visit.line().equals(name)).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 10", "7, 1, 10", "3, 2, 3.3", "3, 2, 0"})
  void everyTopologyEqualsItsSequentialRun(int entities, int machines, double lookahead)
      throws Exception {
    for (Topology topology : Topology.values()) {
      for (MiddlewareKind kind : MiddlewareKind.values()) {
        if (lookahead == 0 && !kind.usesRti()) {
          continue;
        }
        assertSplitEqualsWhole(
            topology + " on " + kind,
            Topology.FEDERATES.stream().map(n -> topology.line(n, entities, machines)).toList(),
            line -> kind,
            line -> lookahead);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomNetworksEqualTheirSequentialRuns(MiddlewareKind kind) throws Exception {
    for (long seed = 0; seed < (kind == MiddlewareKind.HLA_IA ? 5 : 15); seed++) {
      assertRandomNetwork(seed, seed % 4 == 0 && kind.usesRti(), random -> kind);
    }
  }

  @Test
  void federatesMayDifferInTheirHlaMiddleware() throws Exception {
    List<MiddlewareKind> kinds =
        Stream.of(MiddlewareKind.values())
            .filter(kind -> kind.usesRti() && kind != MiddlewareKind.HLA_SEALED)
            .toList();
    for (long seed = 100; seed < 112; seed++) {
      assertRandomNetwork(seed, seed % 4 == 0, random -> kinds.get(random.nextInt(kinds.size())));
    }
  }

  private void assertRandomNetwork(long seed, boolean zero, Function<Random, MiddlewareKind> kind)
      throws Exception {
    Random random = new Random(seed);
    List<String> names =
        Stream.of("b", "A", "a.b *", "<Å,%>", "10").limit(1 + random.nextInt(5)).toList();
    assertSplitEqualsWhole(
        "seed " + seed,
        names.stream().map(n -> randomLine(n, names, random)).toList(),
        line -> kind.apply(random),
        line -> zero ? 0 : line.lookahead() * (random.nextBoolean() ? 1 : 0.7));
  }

  /** A has five entities for B, and two machines. */
  private Counts countsOfSource(MiddlewareKind kind, boolean linkedBack) throws Exception {
    links = new Rendezvous();
    List<String> back = linkedBack ? List.of("B") : List.of();
    Future<Counts> a =
        start(
            new Line(Topology.PIPELINE.line("A", 5, 2), v -> {}),
            new FederateDefinition("A", "Test", PAIR, back, List.of("B")),
            kind,
            10);
    start(
            sink(),
            new FederateDefinition(
                "B", "Test", PAIR, List.of("A"), linkedBack ? List.of("A") : List.of()),
            kind,
            10)
        .get();
    return a.get();
  }

  private static Line sink() {
    return new Line(new LineDefinition("B", 0, List.of(Topology.MACHINE), List.of()), v -> {});
  }

  @Test
  void eachMethodCostsWhatItShould() throws Exception {
    // A's events are at 10, 20, ... 60. The final time may be granted too.
    Counts permission = countsOfSource(MiddlewareKind.HLA_PR, true);
    assertThat(permission.grants()).isBetween(6L, 7L);
    assertThat(permission.nullMessages()).isZero();
    assertThat(countsOfSource(MiddlewareKind.HLA_ECPR, true).grants()).isLessThan(6);
    assertThat(countsOfSource(MiddlewareKind.HLA_IA, true).grants()).isGreaterThanOrEqualTo(60);
    // Five entities of 4 + 29 bytes; for hla-ee also ten events of 4 + 2 bytes.
    assertThat(permission.bytes()).isGreaterThan(5 * 33);
    assertThat(countsOfSource(MiddlewareKind.HLA_EE, true).bytes()).isGreaterThan(5 * 33 + 10 * 6);

    // With no link into it, A promises 10 at the start, and infinity after its entities.
    Counts cmb = countsOfSource(MiddlewareKind.CMB, false);
    assertThat(cmb.nullMessages()).isEqualTo(2);
    assertThat(cmb.grants()).isZero();
  }

  /** Tenths give both exact ties and times that differ only by rounding. */
  private static LineDefinition randomLine(String name, List<String> all, Random random) {
    List<Machine> machines = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      machines.add(new Machine(random.nextInt(2) * 0.1, random.nextInt(3) * 0.1));
    }
    machines.add(new Machine(random.nextInt(2) * 0.1, 0.1 + random.nextInt(3) * 0.1));

    // Each route leads to the next type, so that every entity retires in the end.
    List<String> types = List.of(LineDefinition.OWN_TYPE, "second", "third", "last");
    List<String> others = new ArrayList<>(linkedToAll(name, all).others());
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Collections.shuffle(others, random);
      routes.add(
          new Route(
              types.get(i / 2),
              1 + random.nextInt(2),
              others.subList(0, random.nextInt(others.size() + 1)),
              random.nextInt(3) == 0,
              types.get(i / 2 + 1)));
    }
    return new LineDefinition(name, random.nextInt(6), machines, routes);
  }

  private Future<?> startInPair(
      FederateDefinition federate, double lookahead, Consumer<Visit> trace) {
    Line line = new Line(Topology.PIPELINE.line(federate.name(), 50, 1), trace);
    return start(line, federate, MiddlewareKind.HLA_TAR, lookahead);
  }

  @ParameterizedTest
  @EnumSource
  void aLostFederateFailsTheOthersByName(MiddlewareKind kind) {
    Line crashing =
        new Line(
            Topology.PIPELINE.line("A", 50, 1),
            visit -> {
              if (visit.finished() == 100) {
                throw new IllegalStateException("the package crashes");
              }
            });
    Future<?> a = start(crashing, linkedToAll("A", PAIR), kind, 10);
    Future<?> b = start(sink(), linkedToAll("B", PAIR), kind, 10);

    assertThatThrownBy(a::get).hasMessageEndingWith("the emulator gave up: the package crashes");
    assertThatThrownBy(b::get).hasMessageEndingWith("federate A left before the run was over");
  }

  @Test
  void aLostExecutiveFailsEveryFederate() {
    Future<?> a = startInPair(linkedToAll("A", PAIR), 10, visit -> exec.close());
    Future<?> b = startInPair(linkedToAll("B", PAIR), 10, visit -> {});

    assertThatThrownBy(a::get).hasCauseInstanceOf(IOException.class);
    assertThatThrownBy(b::get).hasCauseInstanceOf(IOException.class);
  }

  @Test
  void anEntityForAnUndeclaredDestinationFailsTheRun() {
    Future<?> a = startInPair(linkedToAll("A", PAIR), 10, visit -> {});
    Future<?> b = startInPair(linkedToAll("B", PAIR), 10, visit -> {});

    assertThatThrownBy(b::get)
        .hasMessageContaining("sends A-1 to C, which is not under 'sends-to'");
    assertThatThrownBy(a::get).hasMessageContaining("federate B left");
  }

  @Test
  void definitionsThatDisagreeFailBeforeTheStart() {
    Future<?> a = startInPair(linkedToAll("A", PAIR), 10, visit -> {});
    Future<?> b =
        startInPair(new FederateDefinition("B", "Test", PAIR, List.of(), List.of()), 10, v -> {});

    for (Future<?> federate : List.of(a, b)) {
      assertThatThrownBy(federate::get)
          .hasMessageEndingWith("A sends to B, whose 'receives-from' does not list it");
    }
  }

  @Test
  void lookaheadZeroIsForAllOrNone() {
    Future<?> a = startInPair(linkedToAll("A", PAIR), 0, visit -> {});
    Future<?> b = startInPair(linkedToAll("B", PAIR), 10, visit -> {});

    assertThatThrownBy(a::get).hasMessageEndingWith("but A has 0 and B has 10");
    assertThatThrownBy(b::get).hasMessageEndingWith("but B has 10 and A has 0");
  }

  @Test
  void aSealedPipelineNeedsFewGrantsHoweverManyEntitiesPass() throws Exception {
    Future<Counts> a =
        start(
            new Line(Topology.PIPELINE.line("A", 3000, 1), v -> {}),
            new FederateDefinition("A", "Test", PAIR, List.of(), List.of("B")),
            MiddlewareKind.HLA_SEALED,
            10);
    List<Visit> visits = new ArrayList<>();
    Future<Counts> b =
        start(
            new Line(new LineDefinition("B", 0, List.of(Topology.MACHINE), List.of()), visits::add),
            new FederateDefinition("B", "Test", PAIR, List.of("A"), List.of()),
            MiddlewareKind.HLA_SEALED,
            10);

    assertThat(a.get().grants() + b.get().grants()).isLessThan(30);
    assertThat(visits).hasSize(3000).last().extracting(Visit::finished).isEqualTo(30_010.0);
  }

  @Test
  void sealingIsForAllOrNone() {
    Future<?> a =
        start(
            new Line(Topology.PIPELINE.line("A", 1, 1), v -> {}),
            linkedToAll("A", PAIR),
            MiddlewareKind.HLA_TAR,
            10);
    Future<?> b = start(sink(), linkedToAll("B", PAIR), MiddlewareKind.HLA_SEALED, 10);

    for (Future<?> federate : List.of(a, b)) {
      assertThatThrownBy(federate::get).hasMessageEndingWith("but B has it and A has not");
    }
  }
}
