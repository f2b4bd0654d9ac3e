package tactus.tools.launcher.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine that we run on. */
public final class ThisHost {
  private ThisHost() {}

  /** Its name, processor, system and Java, in one line. */
  public static String description() {
    return "%s: %s, %s cores, %s %s, Java %s"
        .formatted(
            firstLine("/proc/sys/kernel/hostname", "").orElse("this machine"),
            firstLine("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("java.version"));
  }

  /** The most memory that this process has had resident; 0 where the system does not tell. */
  public static long peakResidentBytes() {
    return firstLine("/proc/self/status", "VmHWM")
        .map(kib -> Long.parseLong(kib.replaceAll("\\D", "")) << 10)
        .orElse(0L);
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
