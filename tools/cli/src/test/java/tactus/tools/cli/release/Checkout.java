package tactus.tools.cli.release;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Today's sources and classes, in whichever modules the poms name. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("tactus.root"));

  private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");

  private Checkout() {}

  /** Returns the folder of every pom, the root's first. */
  static List<Path> modules() {
    return modulesFrom(ROOT).toList();
  }

  private static Stream<Path> modulesFrom(Path folder) {
    return Stream.concat(
        Stream.of(folder),
        MODULE
            .matcher(text(folder.resolve("pom.xml")))
            .results()
            .flatMap(module -> modulesFrom(folder.resolve(module.group(1)))));
  }

  /** Returns a folder, such as {@code target/classes}, of each module that has it. */
  static List<Path> inEachModule(String folder) {
    return modules().stream().map(each -> each.resolve(folder)).filter(Files::exists).toList();
  }

  /** Returns the files at any depth in a folder, by their paths from it with {@code /}. */
  static List<String> filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
