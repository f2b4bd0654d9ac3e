package tactus.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Launcher.Listener;
import tactus.tools.launcher.process.Protocol;

/** The coordinator against scripted workers, for faults that real ones do not make on demand. */
class CoordinatorTest {
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  @AfterEach
  void stopTimer() {
    timer.shutdownNow();
  }

  private static void measure(BiConsumer<String, Listener> onGo) throws IOException {
    Launcher launcher =
        (role, listener) -> {
          listener.onLine(Protocol.LISTENING + " nowhere");
          return new Launcher.Worker() {
            @Override
            public void send(String line) {
              if (line.equals(Protocol.GO)) {
                onGo.accept(role, listener);
              } else {
                listener.onLine(Protocol.READY);
              }
            }

            @Override
            public void stop() {}
          };
        };
    try (Coordinator coordinator = new Coordinator(launcher, Duration.ofSeconds(1))) {
      coordinator.start();
      coordinator.measure(new Case(Topology.PIPELINE, MiddlewareKind.HLA_TAR, 1, 1, 10), s -> {});
    }
  }

  @Test
  void clocksThatRunOnPastTheModelsEndAreNoProgress() {
    AtomicLong clock = new AtomicLong();
    assertThatThrownBy(
            () ->
                measure(
                    (role, listener) -> {
                      var unused =
                          timer.scheduleAtFixedRate(
                              () -> listener.onLine(Protocol.ALIVE + " " + clock.addAndGet(10)),
                              0,
                              20,
                              TimeUnit.MILLISECONDS);
                    }))
        .hasMessageStartingWith("no progress for 1 s");
  }

  @Test
  void aDeathIsNamedRatherThanTheFailuresThatItCauses() {
    assertThatThrownBy(
            () ->
                measure(
                    (role, listener) -> {
                      if (role.equals("federate D")) {
                        listener.onExit("died");
                      } else {
                        listener.onLine(Protocol.FAILED + " somebody left");
                      }
                    }))
        .hasMessage("federate D died");
  }

  @Test
  void withoutADeathTheFirstFailureIsNamed() {
    assertThatThrownBy(() -> measure((role, listener) -> listener.onLine("failed of " + role)))
        .hasMessage("federate A failed: of federate A");
  }
}
