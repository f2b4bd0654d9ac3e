package tactus.tools.predictor.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.benchmarks.run.Case;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;

/**
 * A federation that is not built yet, as docs/predicting.md has the format.
 *
 * @param executive the executive's host
 * @param benchmark null unless the federates are those of the CSPE benchmark
 */
public record Scenario(
    String name,
    Site site,
    int executive,
    Costs costs,
    Space space,
    List<MessageClass> classes,
    List<FederateGroup> groups,
    @Nullable Benchmark benchmark,
    Run run) {
  static final int MOST_FEDERATES = 4096;
  static final String[] KEYS = {
    "name",
    "parameters",
    "network",
    "executive",
    "costs",
    "space",
    "classes",
    "federates",
    "cspe",
    "run"
  };
  private static final double MOST_SECONDS = 1e7;
  private static final int MOST_OBJECTS = 1_000_000;

  /** The {@code hosts} are those of A to F. */
  public record Benchmark(Case setting, List<Integer> hosts) {}

  /** Its times are in milliseconds. */
  public record Run(double warmUp, double end, int replications, long seed) {}

  static Scenario read(Section file, String name, Costs usual) throws InputException {
    Site site = SiteReader.read(file.value("network"));
    Costs costs = file.has("costs") ? usual.with(file.value("costs")) : usual;
    Space space = Space.in(file);
    if (file.has("cspe") == !file.entries("federates").isEmpty()) {
      throw file.error("cspe", "a scenario needs either 'federates' or 'cspe'");
    }
    FederateGroupReader reader = new FederateGroupReader(file, site, space, costs);
    List<FederateGroup> groups = new ArrayList<>();
    for (var entry : file.entries("federates").entrySet()) {
      groups.add(reader.read(entry.getKey(), entry.getValue()));
    }
    Scenario scenario =
        new Scenario(
            file.has("name") ? file.name("name") : name,
            site,
            site.hostsOf(file.value("executive")).get(0),
            costs,
            space,
            reader.classes(),
            groups,
            file.has("cspe") ? benchmark(file.value("cspe"), site) : null,
            run(file));
    scenario.check(file);
    return scenario;
  }

  private static Benchmark benchmark(Value value, Site site) throws InputException {
    Section cspe =
        value.section("topology", "middleware", "entities", "machines", "lookahead", "host");
    boolean next =
        cspe.has("middleware")
            && cspe.value("middleware").word(List.of("hla-tar", "hla-ner")).equals("hla-ner");
    List<Integer> hosts = site.hostsOf(cspe.value("host"));
    try {
      return new Benchmark(
          new Case(
              cspe.value("topology").word(Topology.class),
              next ? MiddlewareKind.HLA_NER : MiddlewareKind.HLA_TAR,
              cspe.whole("entities", 1, Case.MAX_ENTITIES, 1000),
              cspe.whole("machines", 1, Case.MAX_MACHINES, 5),
              cspe.number(
                  "lookahead", 0.001, Topology.MACHINE.duration(), Topology.MACHINE.duration())),
          IntStream.range(0, Topology.FEDERATES.size())
              .mapToObj(i -> hosts.get(i % hosts.size()))
              .toList());
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }

  private static Run run(Section file) throws InputException {
    double seconds = file.has("cspe") ? MOST_SECONDS : 10;
    if (!file.has("run")) {
      return new Run(0, 1000 * seconds, 1, 1);
    }
    Section run =
        file.value("run")
            .section(
                file.has("cspe")
                    ? new String[] {"replications", "seed"}
                    : new String[] {"seconds", "warm-up", "replications", "seed"});
    double warmUp = run.number("warm-up", 0, MOST_SECONDS, 0);
    return new Run(
        1000 * warmUp,
        1000 * (warmUp + run.number("seconds", 0.001, MOST_SECONDS, seconds)),
        run.whole("replications", 1, 1000, 1),
        run.has("seed") ? run.value("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE) : 1);
  }

  private void check(Section file) throws InputException {
    List<String> names = groups.stream().flatMap(group -> group.names().stream()).toList();
    long objects =
        groups.stream()
            .mapToLong(
                group ->
                    group.names().size()
                        * group.objects().stream()
                            .mapToLong(
                                each -> (long) each.count() * Math.max(1, each.regions().size()))
                            .sum())
            .sum();
    if (names.size() > MOST_FEDERATES || objects > MOST_OBJECTS) {
      throw file.error(
          "federates",
          "a scenario may have " + MOST_FEDERATES + " federates and " + MOST_OBJECTS + " objects");
    } else if (Set.copyOf(names).size() < names.size()) {
      throw file.error("federates", "two federates have the same name");
    }
    for (Costs.Call call : costs.calls().values()) {
      for (Costs.Exchange step : call.exchanges()) {
        if (step.to() == Costs.Target.FEDERATE && !names.contains(step.federate())) {
          throw file.error(
              "costs",
              "there is no federate '"
                  + step.federate()
                  + "'"
                  + Suggestion.of(step.federate(), names));
        }
      }
    }
    try {
      for (int host :
          Stream.concat(
                  groups.stream().flatMap(group -> group.hosts().stream()),
                  benchmark == null ? Stream.empty() : benchmark.hosts().stream())
              .distinct()
              .toList()) {
        roundTrip(host);
      }
    } catch (IllegalArgumentException e) {
      throw file.error("network", String.valueOf(e.getMessage()));
    }
  }

  /** The delays from a host to the executive and back. */
  public double roundTrip(int host) {
    return site.layout().delay(host, executive) + site.layout().delay(executive, host);
  }
}
