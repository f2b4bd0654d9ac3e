package tactus.tools.predictor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tactus.emulator.line.Topology;
import tactus.emulator.statistics.Estimate;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.predictor.federation.Simulation;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.reports.Figures;

/** The figures of all the replications of one scenario. */
public record Prediction(Scenario scenario, Map<Figure, Estimate> estimates) {
  /** Queues grow fast beyond this share. */
  private static final double HEAVY = 0.7;

  public static Prediction of(Scenario scenario, long seed) {
    Map<Figure, List<Double>> values = new LinkedHashMap<>();
    for (int number = 1; number <= scenario.run().replications(); number++) {
      Simulation.run(scenario, seed, number)
          .forEach(
              (figure, value) ->
                  values.computeIfAbsent(figure, unused -> new ArrayList<>()).add(value));
    }
    Map<Figure, Estimate> estimates = new LinkedHashMap<>();
    values.forEach((figure, all) -> estimates.put(figure, Estimate.ofRounded(all)));
    return new Prediction(scenario, estimates);
  }

  /** One measure of each subject of a part. */
  public Map<String, Estimate> of(Figure.Part part, String measure) {
    Map<String, Estimate> found = new LinkedHashMap<>();
    estimates.forEach(
        (figure, estimate) -> {
          if (figure.part() == part && figure.measure().equals(measure)) {
            found.put(figure.subject(), estimate);
          }
        });
    return found;
  }

  /** Says what limits the federation. */
  public String bottleneck() {
    // A window is full whenever anything on its way is, so it is to blame only if nothing else is.
    Optional<Figure> busiest = busiest(figure -> figure.part() != Figure.Part.WINDOW);
    Optional<Figure> heavy =
        busiest.filter(this::isHeavy).or(() -> busiest(figure -> true).filter(this::isHeavy));
    if (heavy.isPresent()) {
      return describe(heavy.get());
    }
    String rest = busiest.map(figure -> "; the busiest is " + describe(figure)).orElse("");
    Estimate advances = estimates.get(Figure.overall(Figure.ADVANCES));
    if (advances == null) {
      return "nothing is near its limit" + rest;
    }
    double step = 1000 / advances.mean();
    Map.Entry<String, Double> farthest =
        Collections.max(roundTrips().entrySet(), Map.Entry.comparingByValue());
    if (scenario.groups().stream()
        .anyMatch(group -> group.time() != null && group.pace().least() > HEAVY * step)) {
      return "the federates' own pace" + rest;
    }
    return (advances.mean() == 0
            ? "time does not advance"
            : "waiting for time: a step takes " + Figures.brief(step) + " ms")
        + ", and the delays between %s and the executive add up to %s ms a round trip"
            .formatted(farthest.getKey(), Figures.brief(farthest.getValue()))
        + rest;
  }

  /** To the executive and back, for each federate that keeps time. */
  private Map<String, Double> roundTrips() {
    Map<String, Double> trips = new LinkedHashMap<>();
    BiConsumer<List<String>, List<Integer>> add =
        (names, hosts) ->
            IntStream.range(0, names.size())
                .forEach(i -> trips.put(names.get(i), scenario.roundTrip(hosts.get(i))));
    scenario.groups().stream()
        .filter(group -> group.time() != null)
        .forEach(group -> add.accept(group.names(), group.hosts()));
    Optional.ofNullable(scenario.benchmark())
        .ifPresent(cspe -> add.accept(Topology.FEDERATES, cspe.hosts()));
    return trips;
  }

  private Optional<Figure> busiest(Predicate<Figure> among) {
    return estimates.keySet().stream()
        .filter(
            figure ->
                figure.measure().equals(Figure.USE) && among.test(figure) && meanOf(figure) > 0)
        .max(Comparator.comparingDouble(this::meanOf));
  }

  private boolean isHeavy(Figure figure) {
    return meanOf(figure) >= HEAVY;
  }

  private double meanOf(Figure figure) {
    return requireNonNull(estimates.get(figure)).mean();
  }

  private String describe(Figure figure) {
    String what =
        switch (figure.part()) {
          case CPU -> "the processor of ";
          case THREAD -> "the thread of ";
          case WINDOW -> "the window from ";
          default -> "the link ";
        };
    return what
        + figure.subject()
        + ", in use "
        + Figures.brief(Math.rint(1000 * meanOf(figure)) / 10)
        + "% of the time";
  }
}
