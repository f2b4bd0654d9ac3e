package tactus.core.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Plays the scripts in {@code scenarios/}. A line {@code == title} starts a fresh federation, each
 * command is followed by all that it causes, indented, and a script runs on both kinds of time
 * unless its file is named for one.
 */
class TimeScenariosTest {
  @TestFactory
  Stream<DynamicTest> scenarios() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    add(tests, "time.txt", false);
    add(tests, "time.txt", true);
    add(tests, "sealed.txt", false);
    add(tests, "sealed.txt", true);
    add(tests, "float-time.txt", false);
    add(tests, "integer-time.txt", true);
    return tests.stream();
  }

  private static void add(List<DynamicTest> tests, String file, boolean integer)
      throws IOException {
    String text;
    try (InputStream in = TimeScenariosTest.class.getResourceAsStream("/scenarios/" + file)) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    for (String scenario : text.split("(?m)^== ", -1)) {
      List<String> lines =
          scenario.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
      if (!lines.isEmpty()) {
        String title = lines.get(0) + (integer ? " (integer)" : " (float)");
        tests.add(
            DynamicTest.dynamicTest(
                title, () -> play(title, lines.subList(1, lines.size()), integer)));
      }
    }
  }

  private static void play(String title, List<String> script, boolean integer) {
    TimeWorld world = new TimeWorld(integer);
    List<String> actual = new ArrayList<>();
    for (String line : script) {
      if (!line.startsWith(" ")) {
        actual.add(line);
        world.run(line).forEach(effect -> actual.add("  " + effect));
      }
    }
    assertThat(String.join("\n", actual)).as(title).isEqualTo(String.join("\n", script));
  }
}
