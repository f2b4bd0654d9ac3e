package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.core.session.Timers;
import tactus.exec.server.ExecSettings;
import tactus.librti.support.Relay;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.tools.testing.Slow;

class ResumeTest extends ServiceTest {
  @BeforeEach
  void bePatient() throws IOException {
    restart(
        new ExecSettings().timers(new Timers(60 * SECOND, 60 * SECOND, 600 * SECOND, 10 * SECOND)));
  }

  @Test
  void throughManyCutsEveryMessageAndGrantComesOnceAndInOrder() throws Exception {
    try (Relay near = new Relay(exec.address());
        Relay far = new Relay(exec.address());
        TestFederate a = join(connect(near.address()), "A").publish("Signal").regulating(1);
        TestFederate b = join(connect(far.address()), "B").subscribe("Signal").constrained()) {
      Random random = new Random(6);
      near.cutEvery(() -> 300 + random.nextInt(8000));
      far.cutEvery(() -> 300 + random.nextInt(8000));

      for (int time = 1; time <= 100; time++) {
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
          a.sendAt(time, "Signal", "from=" + i);
          expected.add(
              "receiveInteraction Signal [from=%s] TIMESTAMP @%s TIMESTAMP".formatted(i, time));
        }
        expected.add("timeAdvanceGrant @" + time);
        a.advance(time);
        b.advance(time);
        assertThat(a.await("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @" + time);
        assertThat(b.await("timeAdvanceGrant")).isEqualTo(expected);
      }

      assertThat(List.of(near.connections(), far.connections())).allMatch(count -> count > 10);
    }
  }

  @Test
  @Slow
  void aStreamLongerThanAnyHistorySurvivesItsCuts() throws Exception {
    try (Relay near = new Relay(exec.address());
        Relay far = new Relay(exec.address());
        TestFederate a = join(connect(near.address()), "A").publish("Signal");
        TestFederate b = join(connect(far.address()), "B").subscribe("Signal")) {
      near.cutEvery(() -> 23_000_000);
      far.cutEvery(() -> 17_000_000);
      String padding = " ".repeat(50_000);
      FutureTask<Void> sending =
          new FutureTask<>(
              () -> {
                for (int i = 0; i < 2000; i++) {
                  a.send("Signal", "from=" + i + padding);
                }
                return null;
              });
      new Thread(sending).start();

      for (int i = 0; i < 2000; i++) {
        assertThat(
                b.await("receiveInteraction")
                    .get(0)
                    .startsWith("receiveInteraction Signal [from=" + i + " "))
            .as("message %s", i)
            .isTrue();
      }

      sending.get();
      expect(b);
    }
  }

  @Test
  void aCutWhileConnectingIsNotNoticed() throws Exception {
    for (long bytes : List.of(10L, 40L, 70L, 125L)) {
      try (Relay relay = new Relay(exec.address())) {
        AtomicLong next = new AtomicLong(bytes);
        relay.cutEvery(() -> next.getAndSet(Long.MAX_VALUE));
        try (TestFederate a = join(connect(relay.address()), "A")) {
          expect(a);
          assertThat(relay.connections()).isEqualTo(2);
        }
      }
    }
  }

  @Test
  void aLinkThatFallsSilentIsReplacedWhileACallWaits() throws Exception {
    TestFederate b = join("B").subscribe("Signal");
    try (Relay relay = new Relay(exec.address());
        TestFederate a = join(connect(relay.address() + ",linkTimeout=1"), "A")) {
      relay.swallow();

      a.publish("Signal").send("Signal", "from=a");

      expect(b, "receiveInteraction Signal [from=a]");
      expect(a);
      assertThat(relay.connections()).isEqualTo(2);
    }
  }

  @Test
  void aSilentFederateIsGivenUpInTheEndAndAnIdleOneIsNot() throws Exception {
    restart(
        new ExecSettings().timers(new Timers(60 * SECOND, 60 * SECOND, 2 * SECOND, 10 * SECOND)));
    TestFederate waiter = join(connect(settings() + ",linkTimeout=3"), "Waiter").constrained();
    try (Relay relay = new Relay(exec.address())) {
      TestFederate silent =
          join(connect(relay.address() + ",linkTimeout=3"), "Silent").regulating(1);
      waiter.advance(10);

      relay.swallow();

      assertThat(waiter.await("timeAdvanceGrant")).containsExactly("timeAdvanceGrant @10");
      assertThat(silent.await("connectionLost")).hasSize(1);
    }
  }
}
