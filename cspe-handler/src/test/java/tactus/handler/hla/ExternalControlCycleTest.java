package tactus.handler.hla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.SteppedModel;
import tactus.handler.hla.ExternalControlCycle.Step;

/** The cycle of federate B, whose only peer is A, with no RTI and no emulator. */
class ExternalControlCycleTest {
  private static final double LOOKAHEAD = 10;

  private final List<String> done = new ArrayList<>();
  private final EntityExchange exchange =
      new EntityExchange(
          new FederateDefinition("B", "CSPE", List.of("A", "B"), List.of("A"), List.of()),
          new RecordingSender());
  private boolean modelIsIdle;

  private ExternalControlCycle cycle(boolean zeroLookahead, double longestStep) {
    return new ExternalControlCycle(exchange, new RecordingModel(), zeroLookahead, longestStep);
  }

  @Test
  void anEntityThatComesWithAGrantOpensTheNextCycle() throws Exception {
    ExternalControlCycle cycle = cycle(false, Times.NEVER);
    assertThat(cycle.start()).isEqualTo(Step.QUERY);
    assertThat(cycle.onMinNextEventTime(10)).isEqualTo(Step.ADVANCE);
    assertThat(cycle.requestedTime()).isEqualTo(10);

    exchange.onAdvanceRequested();
    exchange.onEntity(
        MessageText.format(new Entity("A-1", "part", List.of("B"), List.of("A"))), 10);
    assertThat(exchange.isAwaitingGrant()).isTrue();
    exchange.onGrant(10);
    assertThat(cycle.next()).isEqualTo(Step.QUERY);
    assertThat(cycle.onMinNextEventTime(20)).isEqualTo(Step.ADVANCE);

    assertThat(done).containsExactly("[] to 10.0", "[A-1] to 20.0");
  }

  @Test
  void withNoLookaheadTheRequestLeadsAndNothingIsQueried() throws Exception {
    ExternalControlCycle cycle = cycle(true, Times.NEVER);

    assertThat(cycle.start()).isEqualTo(Step.ADVANCE);
    assertThat(cycle.requestedTime()).isEqualTo(Math.nextDown(LOOKAHEAD));
    assertThat(done).containsExactly("[] to 0.0");
  }

  @Test
  void incrementalAdvanceStopsShortOfTheSafeTime() throws Exception {
    ExternalControlCycle cycle = cycle(false, 0.1);
    cycle.start();

    assertThat(cycle.onMinNextEventTime(10)).isEqualTo(Step.ADVANCE);
    assertThat(cycle.requestedTime()).isEqualTo(1);
  }

  @Test
  void theLastReportEndsTheWaitForAGrant() throws Exception {
    modelIsIdle = true;
    ExternalControlCycle cycle = cycle(false, Times.NEVER);
    cycle.start();
    cycle.onMinNextEventTime(10);
    exchange.onAdvanceRequested();

    exchange.onReport("A", "0 0 0 0 0");

    assertThat(done).containsExactly("[] to 10.0", "report 0 0 0 0 0");
    assertThat(exchange.isAwaitingGrant()).isFalse();
    assertThat(cycle.next()).isEqualTo(Step.END);
  }

  @Test
  void aTimeThatCannotMoveIsAFailure() throws Exception {
    ExternalControlCycle cycle = cycle(false, Times.NEVER);
    cycle.start();

    assertThatIOException()
        .isThrownBy(() -> cycle.onMinNextEventTime(0))
        .withMessageContaining("time cannot move past 0");
  }

  private final class RecordingSender implements EntityExchange.Sender {
    @Override
    public void sendEntity(List<String> destinations, String entity, double timestamp) {
      done.add("entity " + entity);
    }

    @Override
    public void sendReport(String report) {
      done.add("report " + report);
    }
  }

  private final class RecordingModel implements SteppedModel {
    @Override
    public double lookahead() {
      return LOOKAHEAD;
    }

    @Override
    public List<Transfer> start() {
      return List.of();
    }

    @Override
    public List<Transfer> advance(List<Transfer> arrivals, double until) {
      done.add(arrivals.stream().map(each -> each.entity().name()).toList() + " to " + until);
      return List.of();
    }

    @Override
    public boolean isIdle() {
      return modelIsIdle;
    }
  }
}
