package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

/**
 * What librti spares a federate that has been stepping for a while must not change what it sees.
 */
class SteadyStepsTest extends ServiceTest {
  private static final int STEPS = 300;

  private TestFederate a;
  private TestFederate b;

  @BeforeEach
  void step() throws Exception {
    a = join("A").publish("Signal").regulating(1).constrained();
    b = join("B").subscribe("Signal").regulating(1).constrained();
    for (int time = 1; time <= STEPS; time++) {
      a.sendAt(time, "Signal", "from=" + time);
      a.advance(time);
      b.advance(time);
      assertThat(b.await("timeAdvanceGrant"))
          .containsExactly(
              "receiveInteraction Signal [from=%s] TIMESTAMP @%1$s TIMESTAMP".formatted(time),
              "timeAdvanceGrant @" + time);
      assertThat((Object) b.rti.queryGALT().time).isEqualTo(b.time(time + 1));
      assertThat((Object) b.rti.queryLITS().time).isEqualTo(b.time(time + 1));
      a.await("timeAdvanceGrant");
    }
  }

  @Test
  void aMessageThatNoAdvanceFollowsStillArrives() throws Exception {
    a.sendAt(STEPS + 5, "Signal", "from=last");

    b.rti.disableTimeConstrained();

    assertThat(b.await("receiveInteraction")).singleElement().asString().contains("from=last");
  }

  @Test
  void aFederateThatPollsSeesItsBoundMove() throws Exception {
    a.advance(STEPS + 10);
    a.sync();

    assertThat((Object) b.rti.queryGALT().time).isEqualTo(b.time(STEPS + 11));
  }

  @Test
  void aQueryAfterASendIsAnsweredAfterIt() throws Exception {
    a.sendAt(STEPS + 5, "Signal", "from=last");
    a.rti.queryGALT();

    b.rti.flushQueueRequest(b.time(STEPS));

    assertThat(b.await("timeAdvanceGrant")).hasSize(2);
  }
}
