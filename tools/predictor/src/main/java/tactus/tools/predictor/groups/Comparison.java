package tactus.tools.predictor.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.core.grouping.Algorithm;
import tactus.core.grouping.Assignment;
import tactus.core.grouping.Problem;
import tactus.emulator.model.Streams;
import tactus.tools.reports.Figures;

/** The algorithms against each other on random problems, and on small ones against the optimum. */
public final class Comparison {
  private static final List<Algorithm> PRACTICAL =
      List.of(Algorithm.LOC, Algorithm.IRLOC, Algorithm.ACPS, Algorithm.BALANCED);
  private static final int MOST_CHANGES = 20;

  private Comparison() {}

  /**
   * Each stream has a random sender, and goes to each other federate with one chance, which differs
   * from stream to stream.
   */
  public static Problem randomProblem(
      UniformRandomProvider random, int federates, int streams, int groups, Problem.Charge charge) {
    List<Problem.UpdateStream> all = new ArrayList<>();
    while (all.size() < streams) {
      int sender = random.nextInt(federates);
      double chance = random.nextDouble(0.1, 0.7);
      List<Integer> receivers =
          IntStream.range(0, federates)
              .filter(each -> each != sender && random.nextDouble() < chance)
              .boxed()
              .toList();
      if (!receivers.isEmpty()) {
        all.add(new Problem.UpdateStream(sender, receivers, 1L + random.nextInt(MOST_CHANGES)));
      }
    }
    return new Problem(
        Collections.nCopies(federates, new Problem.Costs(1, 1, 2)), all, groups, charge);
  }

  public static List<List<String>> table(int cases, long seed, Problem.Charge charge) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "problems",
                    "algorithm",
                    "against",
                    "mean ratio",
                    "worst ratio",
                    "share as good")));
    List<Problem> small =
        IntStream.rangeClosed(1, cases)
            .mapToObj(i -> randomProblem(Streams.of(seed, i, "small"), 5, 6, 2, charge))
            .toList();
    List<Problem> large =
        IntStream.rangeClosed(1, cases)
            .mapToObj(i -> randomProblem(Streams.of(seed, i, "large"), 20, 60, 8, charge))
            .toList();
    compare(
        "5 federates, 6 streams, 2 groups",
        small,
        "the optimum",
        problem -> Algorithm.OPTIMAL.solve(problem).time(),
        rows);
    compare(
        "20 federates, 60 streams, 8 groups",
        large,
        "the best of the four",
        problem ->
            PRACTICAL.stream().mapToDouble(each -> each.solve(problem).time()).min().orElseThrow(),
        rows);
    return rows;
  }

  private static void compare(
      String title,
      List<Problem> problems,
      String against,
      ToDoubleFunction<Problem> reference,
      List<List<String>> rows) {
    double[] best = problems.stream().mapToDouble(reference).toArray();
    BiConsumer<String, Function<Problem, Assignment>> add =
        (name, solver) -> {
          double[] ratios =
              IntStream.range(0, best.length)
                  .mapToDouble(i -> solver.apply(problems.get(i)).time() / best[i])
                  .toArray();
          rows.add(
              List.of(
                  title,
                  name,
                  against,
                  Figures.brief(DoubleStream.of(ratios).average().orElseThrow()),
                  Figures.brief(DoubleStream.of(ratios).max().orElseThrow()),
                  Figures.brief(
                      (double) DoubleStream.of(ratios).filter(ratio -> ratio <= 1).count()
                          / ratios.length)));
        };
    add.accept("unicast", Assignment::new);
    PRACTICAL.forEach(algorithm -> add.accept(algorithm.toString(), algorithm::solve));
  }
}
