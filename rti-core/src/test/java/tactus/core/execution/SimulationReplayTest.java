package tactus.core.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.core.replay.OtherJvm;
import tactus.core.replay.Recording;

/** For a long run: {@code -Dtactus.replaySeeds=2000}. */
class SimulationReplayTest {
  private static final long SEEDS = Long.getLong("tactus.replaySeeds", 60);

  @Test
  void simulatedFederationsGiveTheSameBytesInAnotherJvm(@TempDir Path folder)
      throws IOException, InterruptedException {
    Recording recording = new Recording();
    LongStream.range(0, SEEDS).forEach(seed -> Simulation.record(seed, recording));

    assertThat(recording.inputKinds())
        .contains("Arrived", "Tick", "CLOSED", "ResumeRequested", "SaveWritten", "SaveRead");
    assertThat(OtherJvm.replay(recording.writeTo(folder.resolve("simulated"))))
        .matches(OtherJvm.SAME)
        .startsWith("same: " + 2 * SEEDS + " cores");
  }
}
