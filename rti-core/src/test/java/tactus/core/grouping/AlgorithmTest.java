package tactus.core.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlgorithmTest {
  private static Problem random(long seed, Problem.Charge charge) {
    Random random = new Random(seed);
    List<Problem.UpdateStream> streams = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int sender = random.nextInt(4);
      streams.add(
          new Problem.UpdateStream(
              sender,
              IntStream.range(0, 4)
                  .filter(each -> each != sender && random.nextBoolean())
                  .boxed()
                  .toList(),
              random.nextInt(10)));
    }
    return new Problem(
        IntStream.range(0, 4)
            .mapToObj(
                i -> new Problem.Costs(random.nextInt(3), random.nextInt(3), random.nextInt(3)))
            .toList(),
        streams,
        random.nextInt(3),
        charge);
  }

  /** Counts every change anew, where an assignment keeps running sums. */
  private static double plainTime(Problem problem, Assignment assignment) {
    int count = problem.federates().size();
    long[] sent = new long[count];
    long[][] between = new long[count][count];
    for (int i = 0; i < problem.streams().size(); i++) {
      Problem.UpdateStream stream = problem.streams().get(i);
      int group = assignment.groupOf(i);
      sent[stream.sender()] += group == Assignment.UNICAST ? 0 : stream.changes();
      for (int to = 0; to < count; to++) {
        boolean member = group != Assignment.UNICAST && assignment.members(group).get(to);
        if (to != stream.sender() && (member || stream.receivers().contains(to))) {
          between[stream.sender()][to] += stream.changes();
          sent[stream.sender()] += member ? 0 : stream.changes();
        }
      }
    }
    double most = 0;
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        double received = 0;
        for (long[] row : between) {
          received += (double) row[to];
        }
        Problem.Costs costs = problem.federates().get(from);
        long transferred =
            problem.charge() == Problem.Charge.TABLE ? sent[from] : between[from][to];
        most =
            from == to
                ? most
                : Math.max(
                    most,
                    (double) sent[from] * costs.send()
                        + (double) transferred * costs.transfer()
                        + received * problem.federates().get(to).receive());
      }
    }
    return most;
  }

  @ParameterizedTest
  @EnumSource(Problem.Charge.class)
  void everyAlgorithmLiesBetweenTheOptimumAndUnicast(Problem.Charge charge) {
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = random(seed, charge);
      double best = Algorithm.OPTIMAL.solve(problem).time();
      for (Algorithm algorithm : Algorithm.values()) {
        Assignment found = algorithm.solve(problem);
        assertThat(found.time())
            .as("%s, seed %s", algorithm, seed)
            .isEqualTo(plainTime(problem, found))
            .isBetween(best, new Assignment(problem).time());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void oneStreamToManyIsSentOnce(Algorithm algorithm) {
    Problem problem =
        new Problem(
            Collections.nCopies(4, new Problem.Costs(1, 1, 2)),
            List.of(new Problem.UpdateStream(0, List.of(1, 2, 3), 10)),
            1,
            Problem.Charge.TABLE);

    assertThat(algorithm.solve(problem).sent(0)).isEqualTo(10);
  }
}
