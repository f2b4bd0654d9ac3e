package tactus.emulator.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.input.InputException;
import tactus.emulator.line.Line;
import tactus.emulator.line.LineDefinition;
import tactus.emulator.line.Lines;
import tactus.emulator.line.Topology;
import tactus.emulator.model.Partition;
import tactus.emulator.model.Plan;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Replication;
import tactus.emulator.trace.Event;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Times;

/** Small models whose every time can be worked out by hand. */
class ComponentsTest {
  private static List<Row> rows(String text) throws InputException {
    ModelFile model = ModelFile.parse(Path.of("m"), text);
    List<Row> rows = new ArrayList<>();
    Partition.runWhole(
        model.network(),
        model.plan(),
        1,
        new Replication(model.network(), model.plan(), rows::add));
    return rows;
  }

  private static String events(Event event, String components) throws InputException {
    return rows("components:\n" + (components + "Out: {type: sink}").indent(2)).stream()
        .filter(row -> row.event() == event)
        .map(
            row -> (row.entity() + "@" + Times.format(row.time()) + " " + row.attributes()).strip())
        .collect(Collectors.joining(", "));
  }

  private static String exits(String components) throws InputException {
    return events(Event.EXIT, components);
  }

  @Test
  void decimalTimesAddUpAsPeopleExpect() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, every: 0.1, count: 3, to: R}
        R: {type: router, to: {component: Out, delay: 0.2}}
        """))
        .isEqualTo("A-1@0.3, A-2@0.4, A-3@0.5");
  }

  @Test
  void lifoServesTheLatestAndAFullQueueRefuses() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, every: 1, count: 4, to: Q}
        Q: {type: centre, service: 10, queue: lifo, capacity: 2, to: Out, else: Out}
        """))
        .isEqualTo("A-4@4, A-1@11, A-3@21, A-2@31");
  }

  @Test
  void aBlockedServerTakesNoMoreWorkAndABlockedSourceMakesNoMore() throws InputException {
    String model =
        """
        A: {type: source, every: 1, count: 4, to: P}
        P: {type: centre, service: 1, capacity: 0, when-full: block, to: Q}
        Q: {type: centre, service: 10, capacity: 0, when-full: block, to: Out}
        """;
    assertThat(events(Event.CREATE, model)).isEqualTo("A-1@1, A-2@2, A-3@3, A-4@13");
    assertThat(exits(model)).isEqualTo("A-1@12, A-2@22, A-3@32, A-4@42");
  }

  @Test
  void oneRepairerMendsOneMachineAtATime() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, count: 2, route: turn, to: [P, Q]}
        P: {type: centre, service: 5, fails-after: 3, repair: 10, repairer: R, to: Out}
        Q: {type: centre, service: 5, fails-after: 4, repair: 10, repairer: R, to: Out}
        R: {type: pool, tokens: 1}
        """))
        .isEqualTo("A-1@15, A-2@24");
  }

  @Test
  void familiesNestAndAJoinRestoresWhatWasDivided() throws InputException {
    String model =
        """
        A: {type: source, count: 1, attributes: {bytes: 250}, to: F}
        F: {type: fork, to: [S, T]}
        T: {type: assign, attributes: {seen: 'yes'}, to: J}
        S: {type: split, divide: bytes, size: 100, to: Q}
        Q: {type: centre, service: {attribute: bytes, times: 0.1}, to: Whole}
        Whole: {type: reassemble, to: J}
        J: {type: join, to: Out}
        """;
    assertThat(events(Event.START, model)).isEqualTo("A-1.1.1@0, A-1.1.2@10, A-1.1.3@20");
    assertThat(exits(model)).isEqualTo("A-1@25 bytes=250 seen=yes");
  }

  @Test
  void aWindowLetsTwoThroughAtATime() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, count: 3, to: Take}
        W: {type: pool, tokens: 2}
        Take: {type: acquire, pool: W, to: Way}
        Way: {type: centre, servers: infinite, service: 7, to: Give}
        Give: {type: release, pool: W, to: Out}
        """))
        .isEqualTo("A-1@7, A-2@7, A-3@14");
  }

  @Test
  void aGateHoldsWhileItIsClosed() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, every: 2, count: 4, to: G}
        Alarm: {type: source, first: 3, count: 1, route: all, to: [G.close, {component: G.open, delay: 4}]}
        G: {type: gate, to: Out}
        """))
        .isEqualTo("A-1@2, A-2@7, A-3@7, A-4@8");
  }

  @Test
  void aStoreNeverGivesMoreThanItHas() throws InputException {
    assertThat(
            exits(
                """
        A: {type: source, every: 1, count: 3, to: Draw}
        S: {type: store, holds: {nuts: 5}}
        Draw: {type: access, store: S, key: nuts, take: 2, into: left, to: Out, else: {component: Out, delay: 100}}
        """))
        .isEqualTo("A-1@1 left=3, A-2@2 left=1, A-3@103 left=1");
  }

  @Test
  void aConveyorKeepsItsSpacingAndFillsBack() throws InputException {
    assertThat(
            events(
                Event.START,
                """
        A: {type: source, count: 4, to: C}
        C: {type: conveyor, time: 4, places: 2, to: Q}
        Q: {type: centre, service: 10, capacity: 0, when-full: block, to: Out}
        """))
        .isEqualTo("A-1@0, A-2@2, A-1@4, A-3@4, A-2@14, A-4@14, A-3@24, A-4@34");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"until: 3 | 3", "until: 2.9 | 2", "count: 5 | 5", "count: 5, until: 4 | 4"})
  void aRunEndsByTimeOrByCount(String run, int exits) throws InputException {
    assertThat(
            rows(
                "run: {"
                    + run
                    + "}\ncomponents: {A: {type: source, every: 1, to: R}, R: {type: router, to: Z}, Z: {type: sink}}"))
        .filteredOn(row -> row.event() == Event.EXIT)
        .hasSize(exits);
  }

  @Test
  void anEntityLeavesBeforeItArrives() throws InputException {
    assertThat(
            rows(
                "components: {Z: {type: source, every: 1, count: 1, to: M}, M: {type: centre, service: 1, to: A}, A: {type: sink}}"))
        .map(Row::event)
        .containsExactly(Event.CREATE, Event.ARRIVE, Event.START, Event.LEAVE, Event.EXIT);
  }

  @Test
  void aFailureNamesTheComponentAndTheTime() {
    assertThatThrownBy(
            () ->
                exits(
                    """
        A: {type: source, every: 2, count: 1, attributes: {size: 1}, to: Q}
        Q: {type: centre, service: {attribute: bytes}, to: Out}
        """))
        .hasMessage("Q, at time 2: A-1 has no attribute 'bytes'; it has [size]");
  }

  @ParameterizedTest
  @EnumSource(Topology.class)
  void theBenchmarksLinesAreACaseOfTheModel(Topology topology) {
    List<LineDefinition> lines =
        Topology.FEDERATES.stream().map(name -> topology.line(name, 30, 3)).toList();
    List<String> asLines = new ArrayList<>();
    SequentialRun.run(
        lines.stream()
            .map(
                line ->
                    new Line(
                        line,
                        visit ->
                            asLines.add(
                                visit.line()
                                    + " "
                                    + visit.machine()
                                    + " "
                                    + visit.entity()
                                    + " "
                                    + visit.finished())))
            .toList());
    List<Row> rows = new ArrayList<>();
    Partition.runWhole(Lines.asNetwork(lines), Plan.ONCE, 1, rows::add);
    assertThat(rows)
        .filteredOn(row -> row.event() == Event.LEAVE)
        .map(row -> row.component() + " " + row.entity() + " " + row.time())
        .containsExactlyInAnyOrderElementsOf(asLines);
  }
}
