package tactus.tools.cli.release;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The public classes of the libraries, in whichever module they are. */
class ClassesTest {
  static final String OFFERED = "offered-classes.txt";
  static final String INTERNAL = "internal-classes.txt";

  /** Generated classes are left out, as {@link WireTest} holds what they are generated from. */
  private static final String LIBRARY_CLASS_FILE =
      "(hla|tactus/(core(?!/fedpro/|/saved/)|exec|librti|emulator|handler))/[^$-]*\\.class";

  /** What the manual shows, beside the imports of the examples. */
  private static final String IN_THE_MANUAL =
      "hla\\..*|tactus\\.librti\\.compact\\..*|tactus\\.exec\\.server\\.RtiExec";

  private static final Pattern IMPORT = Pattern.compile("import (tactus\\.[\\w.]+);");

  private static Signatures signatures;
  private static Set<String> offeredToday;
  private static Set<String> internalToday;

  @BeforeAll
  static void readClasses() {
    List<Path> folders = Checkout.inEachModule("target/classes");
    // The folders come first, because librti's jar has the core's classes under other names.
    List<Path> classPath = new ArrayList<>(folders);
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .forEach(entry -> classPath.add(Path.of(entry)));
    signatures = new Signatures(classPath);
    Set<String> all =
        signatures.withNested(
            folders.stream()
                .flatMap(folder -> Checkout.filesIn(folder).stream())
                .filter(file -> file.matches(LIBRARY_CLASS_FILE))
                .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                .toList());
    List<String> roots =
        Stream.concat(all.stream().filter(name -> name.matches(IN_THE_MANUAL)), importsOfExamples())
            .toList();
    offeredToday = signatures.reachedFrom(roots, all);
    internalToday = new TreeSet<>(all);
    internalToday.removeAll(offeredToday);
  }

  private static Stream<String> importsOfExamples() {
    Path examples = Checkout.ROOT.resolve("examples");
    return Checkout.filesIn(examples).stream()
        .filter(file -> file.endsWith(".java"))
        .flatMap(file -> IMPORT.matcher(Checkout.text(examples.resolve(file))).results())
        .map(found -> found.group(1));
  }

  @Test
  void offeredClassesNeverBreak() throws IOException {
    Release.writeTodays(OFFERED, signatures.of(offeredToday));
    Facts released = Release.list(OFFERED);
    Release.assertHolds("lists/" + OFFERED, released, signatures.of(released.subjects()));
  }

  @Test
  void internalClassesBreakOnlyForAStatedReason() throws IOException {
    Release.writeTodays(INTERNAL, signatures.of(internalToday));
    Facts released = Release.list(INTERNAL);
    List<String> complaints =
        AllowedBreaks.complaints(
            Checkout.text(Release.FOLDER.resolve("exceptions.txt")),
            released.brokenBy(signatures.of(released.subjects())),
            Release.list(OFFERED).subjects());
    if (!complaints.isEmpty()) {
      fail("\n" + String.join("\n", complaints) + "\n");
    }
  }
}
