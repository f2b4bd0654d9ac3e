package tactus.tools.predictor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tactus.emulator.statistics.Estimate;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.predictor.scenario.Sweep;

class ForecastPageTest {
  private static final Path LOCKSTEP =
      Path.of(System.getProperty("tactus.root"), "examples/predict/lockstep.yaml");

  /** Gives each delay a latency of twice that, no drops, a busy processor and an idle one. */
  private static String page(Double... delays) throws Exception {
    Sweep sweep =
        Sweep.read(LOCKSTEP, Map.of("delay", List.of(delays)), Costs.usual(), warning -> {});
    Map<Double, Prediction> points = new LinkedHashMap<>();
    sweep.points().forEach((delay, scenario) -> points.put(delay, predict(scenario, 2 * delay)));
    return new ForecastPage(new Forecast(sweep.parameter(), points), 7).html();
  }

  private static Prediction predict(Scenario scenario, double latency) {
    Map<Figure, Estimate> estimates = new LinkedHashMap<>();
    estimates.put(Figure.overall(Figure.LATENCY), new Estimate(latency, 1.5, 3));
    estimates.put(Figure.overall(Figure.DROPS), new Estimate(0, 0, 3));
    estimates.put(new Figure(Figure.Part.CPU, "Idle", Figure.USE), new Estimate(0, 0, 3));
    estimates.put(new Figure(Figure.Part.CPU, "<A>", Figure.USE), new Estimate(0.9, 0, 3));
    return new Prediction(scenario, estimates);
  }

  @Test
  void aSweepHasCurvesWithWhiskersAndASectionForEachPoint() throws Exception {
    String page = page(10.0, 30.0);

    assertThat(page)
        .containsSubsequence(
            "<h1>Lockstep</h1>",
            "Seed 7,",
            "<td>10</td><td>20 ± 1.5</td><td>0</td>",
            "<figcaption>latency ms",
            "<title>20 ± 1.5<",
            "<title>60 ± 1.5<",
            "<h2>delay 10</h2>",
            "Bottleneck: the processor of &lt;A&gt;, in use 90% of the time.",
            "<title>&lt;A&gt;: 0.9<",
            "Idle</td><td>0</td>",
            "<h2>delay 30</h2>")
        .doesNotContain("<figcaption>drops", "Idle: 0", "<A>");
    assertThat(page.split("class=\"spread\"", -1)).hasSize(3);
  }

  @Test
  void onePointHasNoCurves() throws Exception {
    assertThat(page(10.0))
        .contains("<h2>In detail</h2>", "Use of processors")
        .doesNotContain("<polyline");
  }
}
