package tactus.core.replay;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import tactus.core.boundary.Input;
import tactus.core.execution.FedExec;
import tactus.core.machine.ExecutiveCore;

/**
 * Plays a {@link Recording}'s inputs into new cores, with no host, and compares their outputs with
 * the recorded ones byte for byte. It prints the first difference, or how much was the same.
 */
public final class Replay {
  private final Queue<Recording.Expected> made = new ArrayDeque<>();
  private ExecutiveCore core;
  private String place = "the start";
  private int cores;
  private int inputs;
  private int outputs;

  private Replay() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    System.out.print(new Replay().play(Path.of(arguments[0])));
  }

  private String play(Path file) throws IOException, ReflectiveOperationException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    while (in.available() > 0) {
      Object entry = ValueCodec.read(in);
      if (entry instanceof Recording.Expected expected) {
        Recording.Expected output = made.poll();
        if (output == null || !Arrays.equals(output.bytes(), expected.bytes())) {
          return "different: the " + expected.kind() + " after " + place;
        }
        outputs++;
      } else if (!made.isEmpty()) {
        break;
      } else if (entry instanceof Input input) {
        place = "input " + ++inputs + ", a " + input.getClass().getSimpleName();
        core.apply(input);
      } else {
        start((Recording.Start) entry);
      }
    }
    return made.isEmpty()
        ? "same: " + cores + " cores, " + inputs + " inputs, " + outputs + " outputs"
        : "different: an extra " + made.element().kind() + " after " + place;
  }

  private void start(Recording.Start start) {
    cores++;
    core =
        new ExecutiveCore(
            start.settings(),
            start.federation() == null ? null : new FedExec(start.federation()),
            output -> made.add(Recording.Expected.of(output)));
  }
}
