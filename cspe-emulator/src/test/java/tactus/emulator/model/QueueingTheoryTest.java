package tactus.emulator.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.modelfile.Quantities;
import tactus.emulator.statistics.Estimate;
import tactus.emulator.statistics.Measure;
import tactus.emulator.statistics.Replication;
import tactus.emulator.statistics.Summary;
import tactus.emulator.transfer.Entity;

/**
 * Models against their formulas. The intervals are at 95% and the seeds are fixed, so a change of
 * the streams may need another seed.
 */
class QueueingTheoryTest {
  private Map<Measure.Key, Estimate> estimates;

  private void run(String components) throws InputException {
    ModelFile model =
        ModelFile.parse(
            Path.of("m"),
            "run: {until: 10000, warm-up: 500, replications: 12, seed: 3}\ncomponents:\n"
                + (components + "Out: {type: sink}").indent(2));
    Summary summary = new Summary();
    for (int number = 1; number <= model.plan().replications(); number++) {
      Replication replication = new Replication(model.network(), model.plan(), row -> {});
      Partition.runWhole(model.network(), model.plan(), number, replication);
      summary.add(replication.figures());
    }
    estimates = summary.estimates();
  }

  private void agrees(String component, Measure measure, double theory) {
    agrees(new Measure.Key(component, measure, ""), theory);
  }

  private void agrees(Measure.Key key, double theory) {
    Estimate estimate = estimates.get(key);
    assertThat(theory).as("%s", key).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.halfWidth()).as("the interval of %s", key).isLessThan(0.1 * theory);
  }

  @Test
  void mm1() throws InputException {
    run(
        """
        In: {type: source, every: {exponential: 1}, to: Q}
        Q: {type: centre, service: {exponential: 0.7}, to: Out}
        """);
    agrees("Q", Measure.UTILISATION, 0.7);
    agrees("Q", Measure.QUEUE_LENGTH, 0.7 * 0.7 / 0.3);
    agrees("Out", Measure.TIME_IN_SYSTEM, 0.7 / 0.3);
  }

  @Test
  void mmc() throws InputException {
    run(
        """
        In: {type: source, every: {exponential: 1}, to: Q}
        Q: {type: centre, servers: 3, service: {exponential: 2}, to: Out}
        """);
    // Erlang's C formula gives 4/9 for the chance of waiting.
    agrees("Q", Measure.WAITING_TIME, 4.0 / 9 / (1.5 - 1));
    agrees("Q", Measure.UTILISATION, 2.0 / 3);
  }

  @Test
  void mm1k() throws InputException {
    run(
        """
        In: {type: source, every: {exponential: 1}, to: Q}
        Q: {type: centre, capacity: 3, service: {exponential: 1.2}, to: Out}
        """);
    double[] weights = IntStream.rangeClosed(0, 4).mapToDouble(n -> Math.pow(1.2, n)).toArray();
    double sum = DoubleStream.of(weights).sum();
    agrees("Q", Measure.REFUSED, weights[4] / sum);
    agrees("Q", Measure.QUEUE_LENGTH, (weights[2] + 2 * weights[3] + 3 * weights[4]) / sum);
    agrees("Out", Measure.THROUGHPUT, 1 - weights[4] / sum);
  }

  @Test
  void aJacksonNetworkWithFeedback() throws InputException {
    run(
        """
        In: {type: source, every: {exponential: 2}, to: A}
        A: {type: centre, service: {exponential: 0.6}, to: [{component: B, weight: 3}, {component: C, weight: 1}]}
        B: {type: centre, service: {exponential: 0.8}, to: [{component: A, weight: 2}, {component: Out, weight: 1}]}
        C: {type: centre, service: {exponential: 2}, to: Out}
        """);
    // The flows are 1, 0.75 and 0.25, so the loads are 0.6, 0.6 and 0.5.
    agrees("B", Measure.THROUGHPUT, 0.75);
    agrees("C", Measure.QUEUE_LENGTH, 0.5);
    agrees("Out", Measure.TIME_IN_SYSTEM, (1.5 + 1.5 + 1) / 0.5);
  }

  @Test
  void prioritiesFollowCobham() throws InputException {
    run(
        """
        In: {type: source, every: {exponential: 1}, class: {choice: [high, low]}, attributes: {priority: {by-class: {high: 1, low: 2}}}, to: Q}
        Q: {type: centre, queue: priority, service: 0.6, to: Out}
        """);
    agrees(new Measure.Key("Q", Measure.WAITING_TIME, "high"), 0.18 / 0.7);
    agrees(new Measure.Key("Q", Measure.WAITING_TIME, "low"), 0.18 / 0.7 / 0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uniform: [1, 3]        | 2    | 0.577
      triangular: [1, 2, 6]  | 3    | 1.080
      normal: [10, 2]        | 10   | 2
      lognormal: [4, 2]      | 4    | 2
      gamma: [0.5, 3]        | 3    | 4.243
      erlang: [4, 2]         | 2    | 1
      weibull: [2, 3]        | 2.659| 1.390
      pareto: [9, 8]         | 9    | 1.134
      poisson: 4             | 4    | 2
      choice: {1: 3, 5: 1}   | 2    | 1.732
      exponential: 2, times: 3, plus: 1 | 7 | 6
      """)
  void distributionsHaveTheirMeansAndDeviations(String text, double mean, double deviation)
      throws InputException {
    Quantity quantity =
        Quantities.read(Section.parse(Path.of("m"), "q: {" + text + "}", "q").value("q"));
    var random = Streams.of(1, 1, text);
    double[] draws =
        DoubleStream.generate(() -> quantity.sample(Entity.created("e", "t"), random))
            .limit(50_000)
            .toArray();
    assertThat(DoubleStream.of(draws).average().orElseThrow()).isBetween(mean * 0.98, mean * 1.02);
    assertThat(
            Math.sqrt(
                DoubleStream.of(draws)
                    .map(draw -> (draw - mean) * (draw - mean))
                    .average()
                    .orElseThrow()))
        .isBetween(deviation * 0.96, deviation * 1.04);
    assertThat(DoubleStream.of(draws).min().orElseThrow()).isGreaterThanOrEqualTo(quantity.least());
  }
}
