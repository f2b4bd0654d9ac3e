package tactus.handler.cli;

import java.util.TimerTask;
import java.util.function.Consumer;
import tactus.emulator.transfer.Times;
import tactus.handler.emulator.Emulator;

/**
 * Reports what a handler is waiting for, if its clock has not moved since the last check. Each
 * stall is reported once.
 */
final class StallWatch extends TimerTask {
  private final Emulator emulator;
  private final Consumer<String> tell;
  private double seen = -1;
  private double told = -1;

  StallWatch(Emulator emulator, Consumer<String> tell) {
    this.emulator = emulator;
    this.tell = tell;
  }

  @Override
  public void run() {
    double time = emulator.time();
    if (time == seen && time != told) {
      told = time;
      String holder =
          emulator
              .awaitedCommand()
              .map(command -> "its emulator to answer '" + command + "'")
              .orElse("the other federates");
      tell.accept(
          emulator.name() + " is at time " + Times.format(time) + ", and waits for " + holder);
    }
    seen = time;
  }
}
