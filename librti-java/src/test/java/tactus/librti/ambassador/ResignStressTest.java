package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.tools.testing.Slow;

/** Resigning while others send and wait is what hangs other RTIs. */
@Slow
class ResignStressTest extends ServiceTest {
  private static final int ROUNDS = 1000;

  private final AtomicBoolean churning = new AtomicBoolean(true);
  private final AtomicInteger sentByLeavers = new AtomicInteger();

  @Test
  void aThousandResignationsHangNoOneAndLoseNothing() throws Exception {
    List<TestFederate> steady = new ArrayList<>();
    for (String name : List.of("Stepper", "Waiter")) {
      steady.add(
          join(name)
              .publish("Signal")
              .subscribe("Signal")
              .subscribe("Light", "colour")
              .constrained()
              .regulating(1));
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      var done = new java.util.concurrent.ExecutorCompletionService<List<String>>(threads);
      var stepper = done.submit(() -> stay(steady.get(0), false));
      var waiter = done.submit(() -> stay(steady.get(1), true));
      var leaver = done.submit(this::comeAndGo);
      for (int i = 0; i < 3; i++) {
        done.take().get();
      }

      assertThat(leaver.get()).hasSize(ROUNDS);
      for (List<String> lines : List.of(stepper.get(), waiter.get())) {
        assertThat(lines)
            .filteredOn(line -> line.contains("from=leaver"))
            .hasSize(sentByLeavers.get());
        assertThat(lines).filteredOn(line -> line.startsWith("discover")).hasSize(ROUNDS);
        assertThat(lines).filteredOn(line -> line.startsWith("remove")).hasSize(ROUNDS);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private List<String> stay(TestFederate federate, boolean eventDriven) throws RTIexception {
    List<String> all = new ArrayList<>();
    double now = 0;
    while (churning.get()) {
      federate.sendAt(now + 1, "Signal", "from=steady");
      if (eventDriven) {
        federate.rti.nextMessageRequest(federate.time(now + 50));
      } else {
        federate.advance(now + 1);
      }
      List<String> lines = federate.await("timeAdvanceGrant");
      for (String line : lines) {
        assertThat(line.contains("@") ? timeIn(line) : Double.MAX_VALUE)
            .as(line)
            .isGreaterThan(now);
      }
      now = timeIn(lines.get(lines.size() - 1));
      all.addAll(lines);
    }
    federate.advance(Double.MAX_VALUE);
    all.addAll(federate.await("timeAdvanceGrant"));
    return all;
  }

  private List<String> comeAndGo() throws RTIexception {
    Random random = new Random(1516);
    List<String> names = new ArrayList<>();
    TestFederate federate = connect();
    for (int round = 0; round < ROUNDS; round++) {
      federate.rti.joinFederationExecution("Leaver", "test", FEDERATION);
      federate.publish("Signal").subscribe("Signal").publish("Light", "colour");
      federate.rti.enableTimeRegulation(federate.interval(1));
      List<String> lines = federate.await("timeRegulationEnabled");
      double now = timeIn(lines.get(lines.size() - 1));
      federate.constrained();
      names.add(
          federate.rti.getObjectInstanceName(
              federate.rti.registerObjectInstance(federate.objectClass("Light"))));
      for (int i = random.nextInt(3); i > 0; i--) {
        federate.sendAt(now + i, "Signal", "from=leaver");
        sentByLeavers.incrementAndGet();
      }
      // It leaves while granted, while advancing, or just after a grant.
      int phase = random.nextInt(3);
      if (phase > 0) {
        federate.rti.nextMessageRequest(federate.time(now + 3));
      }
      if (phase > 1) {
        federate.await("timeAdvanceGrant");
      }
      federate.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    }
    churning.set(false);
    return names;
  }

  private static double timeIn(String line) {
    return Double.parseDouble(line.substring(line.indexOf('@') + 1).split(" ", -1)[0]);
  }
}
