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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which {@code bench} and {@code agent} take another maker's RTI library. */
final class RtiClassPathOption {
  private static final String FACTORY_SERVICE = "META-INF/services/hla.rti1516e.RtiFactory";

  @Option(
      names = "--rti-classpath",
      paramLabel = "PATH",
      description = "The class path of another maker's IEEE 1516-2010 library, for the federates.")
  private @Nullable String classPath;

  /** The option as words of a command line; none if it was not given. */
  List<String> words() {
    return classPath == null ? List.of() : List.of("--rti-classpath", classPath);
  }

  /**
   * The entries of the class path, with wildcards expanded.
   *
   * @throws IllegalArgumentException if they hold no RTI, as Tactus would then be measured under
   *     another's name
   */
  List<Path> entries() throws IOException {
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
