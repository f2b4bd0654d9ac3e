package tactus.benchmarks.results;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import tactus.text.TextFiles;
import tactus.tools.launcher.process.ThisHost;

/**
 * {@code setup.properties}: how the results beside it came about.
 *
 * @param plan the options that chose the cases
 * @param rtiOptions the options that chose the RTI; empty for Tactus's own
 * @param rti what the federates' RTI library calls itself; empty if none was used
 * @param hosts each machine on which some of the runs were made
 * @param hostOptions the words of the options that chose the hosts; empty for one machine
 */
public record Setup(
    String plan, String rtiOptions, String rti, List<String> hosts, List<String> hostOptions) {
  static final String NAME = "setup.properties";

  private static final String FORMAT = "1";

  /** The setup of runs on one machine. */
  public Setup(String plan, String rtiOptions, String rti, List<String> hosts) {
    this(plan, rtiOptions, rti, hosts, List.of());
  }

  /** Reads the file in {@code directory}, if there is one. */
  public static Optional<Setup> read(Path directory) throws IOException {
    Path path = directory.resolve(NAME);
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    Properties values = new Properties();
    try {
      values.load(
          new StringReader(TextFiles.read(path, TextFiles.USUAL_MAX_BYTES, TextFiles::logWarning)));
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
            values.getProperty("hosts", "").lines().toList(),
            values.getProperty("host-options", "").lines().toList()));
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
            String.join("\n", hosts),
            "host-options",
            String.join("\n", hostOptions)));
    StringWriter text = new StringWriter();
    values.store(text, "How results.csv came about");
    ResultsFile.write(directory.resolve(NAME), text.toString());
  }

  /** This setup with the machine that we run on among its hosts. */
  public Setup withThisHost() {
    return withHosts(List.of(ThisHost.description()));
  }

  /** This setup with {@code more} among its hosts. */
  public Setup withHosts(List<String> more) {
    return new Setup(
        plan,
        rtiOptions,
        rti,
        Stream.concat(hosts.stream(), more.stream()).distinct().toList(),
        hostOptions);
  }

  /** This setup with the RTI's name, unless that is empty. */
  public Setup withRti(String name) {
    return name.isEmpty() ? this : new Setup(plan, rtiOptions, name, hosts, hostOptions);
  }
}
