package tactus.core.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs {@link Replay} in a JVM of its own. */
public final class OtherJvm {
  /** What {@link Replay} prints if there were outputs, and all were the same. */
  public static final String SAME = "same: \\d+ cores, \\d+ inputs, [1-9]\\d* outputs";

  /**
   * Other identity hashes, German messages, Arabic digits, and another charset, line end and time
   * zone. Every JVM also has its own clock, and its own order for {@code Set.of} and {@code
   * Map.of}.
   */
  private static final List<String> UNLIKE_THIS_ONE =
      List.of(
          "-XX:+UnlockExperimentalVMOptions",
          "-XX:hashCode=3",
          "-Duser.language=de",
          "-Duser.language.format=ar",
          "-Duser.country.format=EG",
          "-Dfile.encoding=ISO-8859-1",
          "-Dline.separator=\r\n",
          "-Duser.timezone=Asia/Kathmandu");

  private OtherJvm() {}

  /** Returns what it printed. Classes in {@code patches} take the place of the product's. */
  public static String replay(Path recording, Path... patches)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(UNLIKE_THIS_ONE);
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            Stream.concat(
                    Stream.of(patches).map(Path::toString),
                    Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator)),
            Replay.class.getName(),
            recording.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String printed = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      assertThat(process.waitFor()).as(printed).isZero();
      // A JVM may print a line of its own first, such as that it picked up options.
      String verdict = printed.substring(printed.lastIndexOf('\n') + 1);
      System.out.println(recording.getFileName() + ": " + verdict);
      return verdict;
    } finally {
      process.destroyForcibly();
    }
  }
}
