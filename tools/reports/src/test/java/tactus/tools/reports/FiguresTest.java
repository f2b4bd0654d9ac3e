package tactus.tools.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.statistics.Estimate;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0                   | 0         | 0         | 0
          0.30000000000000004 | 0.3       | 0.3       | 0
          0.00001234567       | 0.00001235 | 0.00001235 | 0
          1000                | 1000      | 1,000     | 1,000
          -1234567.8          | -1234568  | -1,234,568 | -1,234,568
          """)
  void aNumberIsRoundedForItsPlace(double value, String brief, String grouped, String whole) {
    assertThat(List.of(Figures.brief(value), Figures.grouped(value), Figures.whole(value)))
        .containsExactly(brief, grouped, whole);
  }

  @Test
  void anEstimateShowsAnIntervalOnlyIfItHasOne() {
    assertThat(Figures.brief(Estimate.of(List.of(1.0, 2.0, 3.0)))).isEqualTo("2 +- 2.5");
    assertThat(Figures.brief(Estimate.of(List.of(0.3, 0.1 + 0.2)))).isEqualTo("0.3");
    assertThat(Figures.cells(Estimate.of(List.of(2.0)))).isEqualTo("2,,,1");
  }
}
