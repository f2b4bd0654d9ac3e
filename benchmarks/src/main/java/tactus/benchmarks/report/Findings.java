package tactus.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

/** Judges the thesis's findings by the measured times. */
final class Findings {
  /** Times within this factor count as equal. */
  static final double EQUAL = 1.2;

  /** Times beyond this factor count as far apart. */
  static final double FAR = 1.5;

  enum Verdict {
    HELD,
    NOT_HELD,
    /** Nothing speaks against it, but some of the cases that it is about were not run. */
    NOT_MEASURED;

    /** Its class in the page's style sheet. */
    String styleClass() {
      return toString().replace(' ', '-');
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * A claim and what became of it.
   *
   * @param rule what the factors are, and what they must be for it to hold
   * @param factors by topology, for those that were measured
   */
  record Finding(String claim, String rule, Map<Topology, Double> factors, Verdict verdict) {
    /** A cell for each topology, which is empty if it has no factor. */
    List<String> factorCells() {
      return Stream.of(Topology.values())
          .map(factors::get)
          .map(factor -> factor == null ? "" : format(factor))
          .toList();
    }

    private static String format(double factor) {
      return String.format(Locale.ROOT, factor < 0.1 ? "%.3f ×" : "%.2f ×", factor);
    }
  }

  /** A time at one point, if it was measured. */
  private interface Time {
    OptionalDouble at(Sample.Point point, Topology topology);
  }

  private record Key(Sample.Point point, Topology topology, MiddlewareKind middleware) {}

  private final Map<Key, Double> medians = new HashMap<>();
  private final Set<Sample.Point> points = new LinkedHashSet<>();

  private Findings(List<Sample> samples) {
    for (Sample sample : samples) {
      points.add(sample.point());
      medians.put(
          new Key(sample.point(), sample.setting().topology(), sample.setting().middleware()),
          sample.medianMillis());
    }
  }

  static List<Finding> of(List<Sample> samples) {
    return new Findings(samples).judge();
  }

  private List<Finding> judge() {
    Time hla = mean(MiddlewareKind.HLA_TAR, MiddlewareKind.HLA_NER);
    Time cmb = mean(MiddlewareKind.CMB);
    List<Topology> all = List.of(Topology.values());
    Map<Topology, Double> overPipeline =
        factors(all, hla, (point, unused) -> hla.at(point, Topology.PIPELINE));
    double least = overPipeline.values().stream().min(Double::compare).orElse(1.0);
    return List.of(
        finding(
            "TAR and NER take the same time.",
            "hla-ner over hla-tar; holds within a factor of " + EQUAL + " on every topology",
            all,
            factors(all, mean(MiddlewareKind.HLA_NER), mean(MiddlewareKind.HLA_TAR)),
            factor -> factor <= EQUAL && factor >= 1 / EQUAL),
        finding(
            "HLA takes nearly the same time on all four topologies.",
            "HLA over HLA on the pipeline; holds if all four are within a factor of " + FAR,
            all,
            overPipeline,
            factor -> factor <= least * FAR),
        finding(
            "CMB is faster than HLA on the pipeline.",
            "cmb over HLA; holds below 1. The thesis found only a small lead",
            List.of(Topology.PIPELINE),
            factors(List.of(Topology.PIPELINE), cmb, hla),
            factor -> factor < 1),
        finding(
            "CMB is much slower than HLA wherever there is feedback.",
            "cmb over HLA; holds from " + FAR + " on each of the three topologies with feedback",
            all.subList(1, all.size()),
            factors(all.subList(1, all.size()), cmb, hla),
            factor -> factor >= FAR));
  }

  private static Finding finding(
      String claim,
      String rule,
      List<Topology> needed,
      Map<Topology, Double> factors,
      DoublePredicate holds) {
    Verdict verdict = factors.keySet().containsAll(needed) ? Verdict.HELD : Verdict.NOT_MEASURED;
    boolean refuted = !factors.values().stream().allMatch(holds::test);
    return new Finding(claim, rule, factors, refuted ? Verdict.NOT_HELD : verdict);
  }

  /** The mean of the medians of those of {@code kinds} that were measured. */
  private Time mean(MiddlewareKind... kinds) {
    return (point, topology) ->
        Stream.of(kinds)
            .map(kind -> new Key(point, topology, kind))
            .filter(medians::containsKey)
            .mapToDouble(key -> requireNonNull(medians.get(key)))
            .average();
  }

  /** For each topology, the geometric mean of the quotient over the points that have both times. */
  private Map<Topology, Double> factors(List<Topology> topologies, Time above, Time below) {
    Map<Topology, Double> factors = new EnumMap<>(Topology.class);
    for (Topology topology : topologies) {
      points.stream()
          .filter(p -> above.at(p, topology).isPresent() && below.at(p, topology).isPresent())
          .mapToDouble(
              p ->
                  Math.log(
                      above.at(p, topology).orElseThrow() / below.at(p, topology).orElseThrow()))
          .average()
          .ifPresent(log -> factors.put(topology, Math.exp(log)));
    }
    return factors;
  }
}
