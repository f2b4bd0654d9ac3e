package tactus.tools.cli.release;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.emulator.input.InputException;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.FederateGroup;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.predictor.scenario.Site;
import tactus.tools.predictor.scenario.Sweep;

/** The files of {@code tactus predict}. */
class PredictionFilesTest {
  private static final Path COSTS = Release.fixture("prediction/costs.yaml");

  @TempDir Path out;

  @Test
  void costsOpenWhole() throws InputException {
    Costs costs = Costs.read(COSTS, Assertions::fail);

    assertThat(costs.items())
        .containsAllEntriesOf(
            Map.of(
                "write", 184.8,
                "read", 184.8,
                "wake", 142.1,
                "youth", 7404.0,
                "kilobyte", 5.341,
                "emulator-cycle", 76.02,
                "emulator-entity", 31.4));
    assertThat(List.of("update", "interaction", "delivery", "advance", "grant", "query", "region"))
        .map(costs::call)
        .map(call -> call.federate().least() + " " + call.executive().least())
        .containsExactly(
            "3.7 2.75",
            "3.7 2.75",
            "3.7 2.75",
            "204.2 229.2",
            "204.2 229.2",
            "204.2 229.2",
            "204.2 33.17");
  }

  @Test
  void aScenarioOpensWhole() throws InputException {
    Sweep sweep =
        Sweep.read(
            Release.fixture("prediction/exercise.yaml"), Map.of(), Costs.NONE, Assertions::fail);
    Scenario scenario = sweep.points().get(8.0);
    FederateGroup platoon = scenario.groups().get(0);
    FederateGroup.Population tanks = platoon.objects().get(0);
    FederateGroup staff = scenario.groups().get(1);

    assertThat(sweep.parameter()).isEqualTo("wan");
    assertThat(sweep.points()).containsOnlyKeys(2.0, 8.0);
    assertThat(scenario.name()).isEqualTo("Exercise");
    assertThat(scenario.run()).isEqualTo(new Scenario.Run(500, 2500, 2, 7));
    assertThat(scenario.space().bounds()).isEqualTo(Map.of("x", 1000, "y", 1000));
    assertThat(scenario.site().bestEffort()).isEqualTo(Site.BestEffort.MULTICAST);
    assertThat(scenario.site().machines().values())
        .hasSize(10)
        .contains(
            new Site.Machine("Server", 4, 1),
            new Site.Machine("Crew 6", 2, 1),
            new Site.Machine("Remote 3", 1, 0.5));
    assertThat(scenario.costs().call("handover").exchanges())
        .map(Costs.Exchange::to)
        .containsExactly(Costs.Target.EXECUTIVE, Costs.Target.SOME, Costs.Target.ORIGINATOR);
    assertThat(scenario.classes())
        .map(kind -> kind.bytes().least() + " " + kind.reliable() + " " + kind.ordered())
        .containsExactly("100.0 false false", "400.0 true true");
    assertThat(platoon.names()).hasSize(6);
    assertThat(platoon.pace().least()).isEqualTo(50);
    assertThat(platoon.overhead().least()).isEqualTo(2);
    assertThat(platoon.subscriptions().get(0).level()).isEqualTo(0.5);
    assertThat(tanks.count()).isEqualTo(20);
    assertThat(tanks.burst()).isEqualTo(0.1);
    assertThat(tanks.selection()).containsExactly(1.0, 0.5, 0.05);
    assertThat(tanks.transitions().get(1)).containsExactly(0.1, 0.4, 0.5);
    assertThat(tanks.calls())
        .containsExactly(
            new FederateGroup.Calls("update", 0.899, 1),
            new FederateGroup.Calls("interaction", 0.1, 2),
            new FederateGroup.Calls("handover", 0.001, 1));
    assertThat(tanks.regions()).map(FederateGroup.MovingRegion::weight).containsExactly(2.0, 1.0);
    assertThat(tanks.regions().get(1).script()).hasSize(2);
    assertThat(staff.eventDriven()).isTrue();
    assertThat(staff.time().lookahead()).isEqualTo(1);
    assertThat(staff.objects().get(0).group()).isTrue();
  }

  /**
   * A prediction runs today's protocol, whose messages may grow or shrink. So every row must stay,
   * but only the federation's figures, which the delays set, must be near what they were.
   */
  @Test
  void aPredictionKeepsItsRowsAndItsMainFigures() throws IOException {
    Path scenario = Release.fixture("prediction/lockstep.yaml");
    Invocation.outputOf("predict", scenario, "--costs", COSTS, "--out", out);
    Path released = Release.fixture("prediction/prediction.csv");
    Path today = out.resolve("prediction.csv");

    Release.assertHolds("prediction.csv", layoutOf(released), layoutOf(today));
    Map<String, Double> figures = mainFiguresOf(today);
    assertThat(mainFiguresOf(released))
        .hasSize(14)
        .allSatisfy(
            (name, mean) ->
                assertThat(figures.get(name)).as(name).isCloseTo(mean, withinPercentage(5)));
  }

  private static Facts layoutOf(Path table) throws IOException {
    return Contents.ofTable(table, "mean|low|high", "value", "part", "subject", "measure");
  }

  private static Map<String, Double> mainFiguresOf(Path table) throws IOException {
    return Contents.rowsOf(table).stream()
        .filter(row -> row.get("part").equals("federation"))
        .collect(
            toMap(
                row -> row.get("measure") + " at " + row.get("value"),
                row -> Double.valueOf(row.get("mean"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-streams", "regions"})
  void groupsAreAssignedAsTheyWere(String name) {
    Path file = Release.fixture("prediction/" + name + ".yaml");

    assertThat(Invocation.outputOf("predict", "groups", file, "--algorithm", "irloc"))
        .containsExactlyElementsOf(
            Checkout.text(Release.fixture("prediction/" + name + ".out")).lines().toList());
  }
}
