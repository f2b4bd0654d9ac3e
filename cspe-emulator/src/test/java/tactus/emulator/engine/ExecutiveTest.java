package tactus.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.emulator.transfer.Times;

class ExecutiveTest {
  private final Executive executive = new Executive();
  private final List<String> log = new ArrayList<>();

  private Runnable event(String name) {
    return () -> {
      log.add(name);
      executive.attempt(() -> log.add("C after " + name));
    };
  }

  @Test
  void ordersTiesAsInternalEventsThenSenderThenSendingOrder() {
    executive.scheduleArrival(5, "B", event("B1"));
    executive.scheduleArrival(5, "A", event("A1"));
    executive.schedule(5, event("x"));
    executive.scheduleArrival(5, "A", event("A2"));
    executive.schedule(5, event("y"));

    executive.advanceTo(5);

    assertThat(String.join(", ", log))
        .isEqualTo("x, y, C after x, C after y, A1, C after A1, A2, C after A2, B1, C after B1");
  }

  @Test
  void runsEventsUpToAndIncludingTheTime() {
    executive.schedule(2, () -> log.add("at 2"));
    executive.schedule(2.5, () -> log.add("at 2.5"));

    executive.advanceTo(2);

    assertThat(log).containsExactly("at 2");
    assertThat(executive.nextEventTime()).isEqualTo(2.5);
    executive.advanceTo(7);
    assertThat(executive.now()).isEqualTo(7);
    assertThat(executive.nextEventTime()).isEqualTo(Times.NEVER);
  }

  @Test
  void runningOutLeavesTheClockAtTheLastEvent() {
    executive.schedule(3, () -> executive.schedule(9, () -> {}));
    executive.advanceTo(Times.NEVER);
    assertThat(executive.now()).isEqualTo(9);
  }

  @Test
  void refusesThePast() {
    executive.advanceTo(4);
    assertThatIllegalArgumentException().isThrownBy(() -> executive.schedule(3, () -> {}));
    assertThatIllegalArgumentException().isThrownBy(() -> executive.advanceTo(3));
  }
}
