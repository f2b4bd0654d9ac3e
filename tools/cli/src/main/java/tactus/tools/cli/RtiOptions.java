package tactus.tools.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code tactus bench} that choose its RTI. */
final class RtiOptions {
  private static final String FACTORY_SERVICE = "META-INF/services/hla.rti1516e.RtiFactory";

  @Option(
      names = "--rti-classpath",
      paramLabel = "PATH",
      description = "The class path of another maker's IEEE 1516-2010 library, for the federates.")
  private @Nullable String classPath;

  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description =
          "Starts no executive, and connects to a running RTI with these settings, such as HOST:PORT.")
  private @Nullable String settings;

  /** Those of a running RTI, if the user has one. */
  Optional<String> settings() {
    return Optional.ofNullable(settings);
  }

  /** The options that were given, for people, and so without a password; empty if none was. */
  String format() {
    return ((classPath == null ? "" : "--rti-classpath " + classPath)
            + (settings == null
                ? ""
                : " --rti " + settings.replaceAll("(?i)(password\\s*=)[^,\\r\\n]*", "$1***")))
        .strip();
  }

  /** The words that pass the class path on to an agent; none if it was not given. */
  List<String> classPathOption() {
    return classPath == null ? List.of() : List.of("--rti-classpath", classPath);
  }

  List<Path> classPath() throws IOException {
    return entriesOf(classPath);
  }

  /**
   * The entries of a class path, with wildcards expanded.
   *
   * @throws IllegalArgumentException if they hold no RTI, as Tactus would then be measured under
   *     another's name
   */
  static List<Path> entriesOf(@Nullable String classPath) throws IOException {
    if (classPath == null) {
      return List.of();
    }
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isBlank()) {
        entries.addAll(expand(entry));
      }
    }
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, null)) {
      if (loader.findResource(FACTORY_SERVICE) == null) {
        throw new IllegalArgumentException(
            "--rti-classpath holds no RTI: none of its entries has " + FACTORY_SERVICE);
      }
    }
    return entries;
  }

  private static List<Path> expand(String entry) throws IOException {
    boolean wildcard = entry.equals("*") || entry.endsWith(File.separator + "*");
    Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry).toAbsolutePath();
    if (wildcard ? !Files.isDirectory(path) : !Files.exists(path)) {
      throw new IllegalArgumentException(
          "--rti-classpath names " + entry + ", which does not exist");
    }
    if (!wildcard) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }
}
