package tactus.benchmarks.results;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * {@code setup.properties}: how the results beside it came about.
 *
 * @param plan the options that chose the cases
 * @param rtiOptions the options that chose the RTI; empty for Tactus's own
 * @param rti what the federates' RTI library calls itself; empty if none was used
 * @param hosts each machine on which some of the runs were made
 */
public record Setup(String plan, String rtiOptions, String rti, List<String> hosts) {
  static final String NAME = "setup.properties";

  private static final String FORMAT = "1";

  /** Reads the file in {@code directory}, if there is one. */
  public static Optional<Setup> read(Path directory) throws IOException {
    Path path = directory.resolve(NAME);
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    Properties values = new Properties();
    try {
      values.load(new StringReader(ResultsReader.text(path)));
    } catch (IllegalArgumentException e) {
      throw new IOException(path + ": " + e.getMessage(), e);
    }
    if (!FORMAT.equals(values.getProperty("format", "").strip())) {
      throw new IOException(path + ": this Tactus reads only format=" + FORMAT);
    }
    return Optional.of(
        new Setup(
            values.getProperty("plan", "").strip(),
            values.getProperty("rti-options", "").strip(),
            values.getProperty("rti", "").strip(),
            values.getProperty("hosts", "").lines().toList()));
  }

  public void write(Path directory) throws IOException {
    Properties values = new Properties();
    values.putAll(
        Map.of(
            "format",
            FORMAT,
            "plan",
            plan,
            "rti-options",
            rtiOptions,
            "rti",
            rti,
            "hosts",
            String.join("\n", hosts)));
    StringWriter text = new StringWriter();
    values.store(text, "How results.csv came about");
    ResultsFile.write(directory.resolve(NAME), text.toString());
  }

  /** This setup with the machine that we run on among its hosts. */
  public Setup withThisHost() {
    String host =
        "%s: %s, %s cores, %s %s, Java %s"
            .formatted(
                firstLine("/proc/sys/kernel/hostname", "").orElse("this machine"),
                firstLine("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.version"),
                System.getProperty("java.version"));
    return new Setup(
        plan, rtiOptions, rti, Stream.concat(hosts.stream(), Stream.of(host)).distinct().toList());
  }

  /** This setup with the RTI's name, unless that is empty. */
  public Setup withRti(String name) {
    return name.isEmpty() ? this : new Setup(plan, rtiOptions, name, hosts);
  }

  /** The value on the first line that starts with {@code key}, in a file that only Linux has. */
  private static Optional<String> firstLine(String file, String key) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(key))
          .findFirst()
          .map(line -> line.substring(line.indexOf(':') + 1).strip());
    } catch (IOException | UncheckedIOException absent) {
      return Optional.empty();
    }
  }
}
