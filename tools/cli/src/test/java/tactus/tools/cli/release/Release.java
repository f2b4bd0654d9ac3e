package tactus.tools.cli.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The lists and fixtures that were taken from the released build. */
final class Release {
  static final Path FOLDER = Path.of(URI.create(Release.class.getResource("/released").toString()));

  /** Today's lists, to compare with the released ones, and to take their place at a release. */
  private static final Path TODAY = Path.of("target", "lists");

  private Release() {}

  static Path fixture(String name) {
    return FOLDER.resolve("fixtures").resolve(name);
  }

  /** Copies the files of a folder of fixtures, for a test that may write beside them. */
  static void copyFixtures(String folder, Path to) throws IOException {
    for (String file : Checkout.filesIn(fixture(folder))) {
      Files.copy(fixture(folder).resolve(file), to.resolve(file));
    }
  }

  static Facts list(String name) {
    return Facts.parse(Checkout.text(FOLDER.resolve("lists").resolve(name)));
  }

  static void writeTodays(String name, Facts today) throws IOException {
    Files.writeString(Files.createDirectories(TODAY).resolve(name), today.toString());
  }

  /** Fails unless all that a released list says is true of today's build. */
  static void assertListHolds(String name, Facts today) throws IOException {
    writeTodays(name, today);
    assertHolds("lists/" + name, list(name), today);
  }

  static void assertHolds(String source, Facts released, Facts today) {
    assertThat(released.subjects()).as("the subjects of %s", source).isNotEmpty();
    List<Facts.Break> breaks = released.brokenBy(today);
    if (!breaks.isEmpty()) {
      fail(
          "This breaks what was released (%s). Put it back; see docs/compatibility.md.\n%s"
              .formatted(source, breaks.stream().map(Object::toString).collect(joining("\n"))));
    }
  }
}
