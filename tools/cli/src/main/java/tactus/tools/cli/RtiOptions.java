package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code tactus bench} that choose its RTI. */
final class RtiOptions {
  @Mixin private RtiClassPathOption classPath = new RtiClassPathOption();

  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description =
          "Starts no executive, and connects to a running RTI with these settings, such as HOST:PORT.")
  private @Nullable String settings;

  /** The settings of a running RTI, if the user named one. */
  Optional<String> settings() {
    return Optional.ofNullable(settings);
  }

  /** The options that were given, for messages and reports, with any password masked. */
  String format() {
    return (String.join(" ", classPath.words())
            + (settings == null
                ? ""
                : " --rti " + settings.replaceAll("(?i)(password\\s*=)[^,\\r\\n]*", "$1***")))
        .strip();
  }

  /** The words that pass the class path on to an agent; none if it was not given. */
  List<String> classPathOption() {
    return classPath.words();
  }

  List<Path> classPath() throws IOException {
    return classPath.entries();
  }
}
