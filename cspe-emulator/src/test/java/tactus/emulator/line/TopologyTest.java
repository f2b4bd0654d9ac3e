package tactus.emulator.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.trace.Totals;
import tactus.emulator.trace.Visit;

class TopologyTest {
  private static List<Visit> run(Topology topology, int entities, int machines) {
    List<Visit> trace = new ArrayList<>();
    SequentialRun.run(
        Topology.FEDERATES.stream()
            .map(name -> new Line(topology.line(name, entities, machines), trace::add))
            .toList());
    return trace;
  }

  private static List<String> rowsOf(String line, List<Visit> trace) {
    return trace.stream().filter(visit -> visit.line().equals(line)).map(Visit::toCsv).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "PIPELINE, 1000, 5, 10290, 6000",
    "LOCAL_FEEDBACK, 1000, 5, 15270, 8500",
    "CLIENT_SERVER, 1000, 5, 50140, 12500",
    "FULLY_INTERCONNECTED, 1000, 5, 20040, 12000",
    "PIPELINE, 10, 2, 210, 60",
    "LOCAL_FEEDBACK, 10, 2, 260, 85",
    "CLIENT_SERVER, 10, 2, 550, 125",
    "FULLY_INTERCONNECTED, 10, 2, 210, 120",
    "PIPELINE, 1, 1, 60, 6",
    "LOCAL_FEEDBACK, 1, 1, 60, 6",
    "CLIENT_SERVER, 1, 1, 60, 12",
    "FULLY_INTERCONNECTED, 1, 1, 20, 12"
  })
  void givesTheKnownAnswers(Topology topology, int entities, int machines, int end, int passes) {
    Totals totals = new Totals();
    run(topology, entities, machines).forEach(totals);
    assertThat(totals.endTime()).isEqualTo(end);
    assertThat(totals.passes()).isEqualTo(passes);
  }

  @Test
  void feedbackCopiesEverySecondEntityFromUpstream() {
    List<Visit> trace = run(Topology.LOCAL_FEEDBACK, 3, 1);
    assertThat(rowsOf("B", trace))
        .containsExactly(
            "B,A-1,work,1,10,10,20,C,false",
            "B,A-2,work,1,20,20,30,A C,false",
            "B,A-3,work,1,30,30,40,C,false",
            "B,A-2.C,copy,1,40,40,50,,true");
    assertThat(rowsOf("F", trace)).contains("F,A-2,work,1,60,60,70,E,true");
  }

  @Test
  void serverTakesEqualArrivalsByNameAndReturnsEverySecond() {
    assertThat(rowsOf("F", run(Topology.CLIENT_SERVER, 1, 1)))
        .containsExactly(
            "F,A-1,work,1,10,10,20,,true",
            "F,B-1,work,1,10,20,30,B,false",
            "F,C-1,work,1,10,30,40,,true",
            "F,D-1,work,1,10,40,50,D,false",
            "F,E-1,work,1,10,50,60,,true");
  }

  @Test
  void interconnectedLinesSendInTurnFromTheNextLetter() {
    assertThat(run(Topology.FULLY_INTERCONNECTED, 6, 1))
        .filteredOn(visit -> visit.line().equals("E") && visit.type().equals("work"))
        .flatMap(visit -> visit.exit().sentTo())
        .containsExactly("F", "A", "B", "C", "D", "F");
  }

  @ParameterizedTest
  @EnumSource
  void declaresExactlyTheLinksThatAreUsed(Topology topology) {
    List<Visit> trace = run(topology, 10, 1);
    for (String name : Topology.FEDERATES) {
      assertThat(
              trace.stream()
                  .filter(visit -> visit.line().equals(name))
                  .flatMap(visit -> visit.exit().sentTo().stream())
                  .distinct())
          .containsExactlyInAnyOrderElementsOf(topology.destinationsOf(name));
    }
  }
}
