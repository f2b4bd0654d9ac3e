package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import tactus.core.session.Timers;
import tactus.exec.server.ExecSettings;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class FullQueuesTest extends ServiceTest {
  private static final String LARGE = "from=" + "x".repeat(100_000);

  @Test
  void bestEffortMessagesToAFullQueueAreDroppedAndReliableOnesAreNot() throws Exception {
    restart(new ExecSettings().maxQueueBytes(250_000));
    TestFederate a = join("A").publish("Chat").publish("Signal");
    TestFederate b = join("B").subscribe("Chat").subscribe("Signal").constrained();
    for (int i = 0; i < 50; i++) {
      a.send("Chat", "text=" + LARGE.substring(5));
    }
    a.sync();
    a.send("Signal", "from=reliable");

    b.advance(1);

    assertThat(b.await("receiveInteraction Signal"))
        .filteredOn(line -> line.contains("Chat"))
        .hasSize(3);
  }

  @Test
  void aSenderFarAheadOfASlowReceiverLosesNothingThoughItsMessagesAreTenTimesTheLimit()
      throws Exception {
    restart(new ExecSettings().maxQueueBytes(1 << 20));
    TestFederate a = join("A").publish("Signal").regulating(1);
    TestFederate b = join("B").subscribe("Signal").constrained();
    FutureTask<Void> sending =
        new FutureTask<>(
            () -> {
              for (int time = 1; time <= 100; time++) {
                a.sendAt(time, "Signal", LARGE);
                a.advance(time);
                a.await("timeAdvanceGrant");
              }
              return null;
            });
    new Thread(sending).start();

    for (int time = 1; time <= 100; time++) {
      b.advance(time);
      assertThat(b.await("timeAdvanceGrant").size()).isEqualTo(2);
    }

    sending.get();
  }

  @Test
  void aSenderThatItsReceiverWaitsForIsRefusedAtTwiceTheLimit() throws Exception {
    restart(new ExecSettings().maxQueueBytes(1 << 20));
    TestFederate a = join("A").publish("Signal").regulating(1);
    TestFederate b = join("B").subscribe("Signal").constrained();
    b.advance(9);
    b.sync();

    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 30; i++) {
                a.sendAt(5, "Signal", LARGE);
                a.sync();
              }
            })
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("the message was not sent", "waits for 'B'");

    a.advance(9);
    assertThat(b.await("timeAdvanceGrant").size()).isEqualTo(21 + 1);
  }

  @Test
  void federatesThatFloodEachOtherWithoutEvokingAreToldSoAndOthersGoOn() throws Exception {
    assumeTrue(extensions, "a plain client meets the same check, only slowly");
    restart(new ExecSettings().timers(new Timers(0, 0, 8 * SECOND, 10 * SECOND)));
    List<TestFederate> pair =
        List.of(
            join("A").publish("Signal").subscribe("Signal"),
            join("B").publish("Signal").subscribe("Signal"));
    BlockingQueue<Exception> refusals = new LinkedBlockingQueue<>();
    for (TestFederate each : pair) {
      new Thread(
              () -> {
                try {
                  while (true) {
                    each.send("Signal", LARGE);
                  }
                } catch (RTIexception e) {
                  refusals.add(e);
                }
              })
          .start();
    }

    assertThat(refusals.take())
        .hasMessageContaining("of callbacks wait for the federate; evoke them first");
    TestFederate other = connect();
    other.rti.createFederationExecution("Other", fom("traffic.xml"));
    other.rti.joinFederationExecution("C", "test", "Other");
    other.regulating(1).advance(5);
    assertThat(other.await("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @5");
    exec.close();
    assertThat(refusals.take()).isInstanceOfAny(RTIinternalError.class, NotConnected.class);
  }
}
