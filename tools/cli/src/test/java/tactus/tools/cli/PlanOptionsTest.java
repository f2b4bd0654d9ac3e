package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.benchmarks.study.Trial;

class PlanOptionsTest {
  @Test
  void theThesisHas192CasesOfThreeRuns() {
    List<Trial> trials = PlanOptions.parse("--suite thesis").trials();

    assertThat(trials).hasSize(576).doesNotHaveDuplicates();
    assertThat(trials.stream().filter(trial -> trial.run() == 3)).hasSize(192);
  }

  @ParameterizedTest
  @CsvSource({
    "ratio, 1000 1 10|1000 2 10|1000 5 10|1000 10 10|1000 20 10",
    "workload, 1 5 10|10 5 10|100 5 10|250 5 10|500 5 10|1000 5 10",
    "lookahead, 1000 5 2|1000 5 4|1000 5 6|1000 5 8|1000 5 10"
  })
  void anExperimentVariesOneQuantity(String experiment, String settings) {
    PlanOptions plan =
        PlanOptions.parse(
            "--experiment " + experiment + " --topology pipeline --middleware cmb --runs 1");

    assertThat(plan.trials())
        .extracting(trial -> trial.setting().format().replace("PIPELINE CMB ", ""))
        .containsExactly(settings.split("\\|", -1));
  }

  @Test
  void aPlanSurvivesBeingKept() {
    String text =
        "--topology pipeline,client-server --entities 7 --machines 2 --lookahead 0 --runs 2";

    assertThat(PlanOptions.parse(text).format()).isEqualTo(text);
    assertThat(PlanOptions.parse(text).trials())
        .hasSize(8)
        .allMatch(trial -> trial.setting().middleware().usesRti());
  }
}
