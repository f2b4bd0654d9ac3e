package tactus.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Scenarios as text. Each begins with {@code == TITLE}, and has these steps:
 *
 * <pre>
 * switches NAME...               turns switches on in the object model
 * connect A B                    connects federates
 * join A B                       connects them and joins the federation "convoy"
 * do NAME                        runs a routine of routines.txt
 * wait MILLIS                    moves the wall clock
 * lose A                         closes a federate's connection
 * restart                        starts a new executive that has the old one's saves
 * A CALL ARGUMENT...             a call that returns nothing, with its fields in order
 * A CALL ARGUMENT... -> RESULT
 * A CALL ARGUMENT... ! EXCEPTION
 * </pre>
 *
 * <p>Indented under a step are all the callbacks that it causes, in each federate's order. Their
 * last arguments may be left out. {@link Notation} describes the values.
 */
final class Script {
  record Step(String place, List<String> words, List<List<String>> callbacks) {}

  private Script() {}

  /** Returns the scenarios of a file, by title. */
  static Map<String, List<Step>> read(String file) {
    Map<String, List<Step>> scenarios = new LinkedHashMap<>();
    List<Step> steps = new ArrayList<>();
    int number = 0;
    for (String line : resource(file).lines().toList()) {
      number++;
      List<String> words = List.of(line.strip().split(" "));
      if (line.startsWith("== ")) {
        steps = new ArrayList<>();
        scenarios.put(line.substring(3), steps);
      } else if (line.startsWith(" ")) {
        steps.get(steps.size() - 1).callbacks().add(words);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        steps.add(new Step(file + ":" + number + ": " + line, words, new ArrayList<>()));
      }
    }
    return scenarios;
  }

  static String resource(String file) {
    try (InputStream in = requireNonNull(Script.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
