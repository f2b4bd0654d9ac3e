package tactus.tools.cli.release;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Every package says its job, and whether users may rely on it. */
class PackagesTest {
  private static final String INTERNAL = "Internal: not part of the released API.";

  /** The standard's APIs, and the package of the main class. */
  private static final String ALWAYS_OFFERED = "hla\\..*|tactus\\.benchmarks\\.cli";

  private final Map<String, List<String>> offered = topLevelClassesOf(ClassesTest.OFFERED);
  private final Map<String, List<String>> internal = topLevelClassesOf(ClassesTest.INTERNAL);

  @Test
  void everyPackageHasOneDescriptionWithTheRightMark() {
    // A package may span modules. Two descriptions of it would clash in librti's jar.
    Map<String, List<String>> descriptions = new TreeMap<>();
    for (Path sources : Checkout.inEachModule("src/main/java")) {
      for (String file : Checkout.filesIn(sources)) {
        String name = file.replaceFirst("/[^/]*$", "").replace('/', '.');
        List<String> found = descriptions.computeIfAbsent(name, unused -> new ArrayList<>());
        if (file.endsWith("/package-info.java")) {
          found.add(Checkout.text(sources.resolve(file)));
        }
      }
    }
    List<String> faults = new ArrayList<>();
    descriptions.forEach(
        (name, found) -> faultOf(name, found).ifPresent(fault -> faults.add(name + " " + fault)));

    assertThat(descriptions).containsKeys(offered.keySet().toArray(String[]::new));
    assertThat(faults).withFailMessage(() -> "\n" + String.join("\n", faults)).isEmpty();
  }

  @Test
  void aMissingDescriptionAndAWrongMarkAreFound() {
    String marked = "/** Its job.\n *\n * <p>" + INTERNAL + " */ package a;";
    String unmarked = "/** Its job. */ package a;";

    assertThat(faultOf("tactus.core.time", List.of(marked))).isEmpty();
    assertThat(faultOf("tactus.core.time", List.of())).isPresent();
    assertThat(faultOf("tactus.core.time", List.of(unmarked))).isPresent();
    assertThat(faultOf("tactus.core.time", List.of("/** " + INTERNAL + " */"))).isPresent();
    assertThat(faultOf("tactus.librti.compact", List.of(unmarked))).isEmpty();
    assertThat(faultOf("tactus.librti.compact", List.of(marked))).isPresent();
    assertThat(faultOf("tactus.exec.server", List.of(marked))).isPresent();
  }

  private Optional<String> faultOf(String name, List<String> descriptions) {
    if (descriptions.size() != 1) {
      return Optional.of("needs one package-info.java, and has " + descriptions.size());
    }
    String comment =
        descriptions
            .get(0)
            .replaceFirst("(?s)\\*/.*", "")
            .replaceAll("(/\\*|<p>|[*\\s])+", " ")
            .strip();
    String mark = markOf(name);
    if (!comment.endsWith(mark)) {
      return Optional.of("must end its description with: " + mark);
    }
    String job = comment.substring(0, comment.length() - mark.length());
    if (job.contains("Internal:") || job.contains("Internal,")) {
      return Optional.of("is offered, so it must not be marked as internal");
    }
    return job.isBlank() ? Optional.of("must say its job") : Optional.empty();
  }

  private String markOf(String name) {
    if (name.matches(ALWAYS_OFFERED)
        || (offered.containsKey(name) && !internal.containsKey(name))) {
      return "";
    } else if (!offered.containsKey(name)) {
      return INTERNAL;
    }
    return offered.get(name).stream()
        .map(each -> "{@link " + each + "}")
        .collect(joining(", ", "Internal, except for ", "."));
  }

  private static Map<String, List<String>> topLevelClassesOf(String list) {
    return Release.list(list).subjects().stream()
        .filter(name -> name.matches("[a-z0-9_.]+\\.[A-Z]\\w*"))
        .collect(groupingBy(name -> name.substring(0, name.lastIndexOf('.'))));
  }
}
