package tactus.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VisitTest {
  @Test
  void namesStayTextInCsv() {
    Visit visit = new Visit("a,b", "=SUM(1)", "say \"hi\"", 2, 0, 0.5, 1e7, null);
    assertThat(visit.toCsv())
        .isEqualTo("\"a,b\",'=SUM(1),\"say \"\"hi\"\"\",2,0,0.5,10000000,,false");
  }
}
