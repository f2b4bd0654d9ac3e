package tactus.exec.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import tactus.core.exception.Sizes;
import tactus.core.fom.ModuleLimits;
import tactus.core.session.Limits;
import tactus.core.session.Timers;
import tactus.exec.server.ExecSettings;

/** The options of {@code tactus exec} that set its timers and limits. */
final class LimitOptions {
  private static final double MOST_SECONDS = 1e7;
  private static final int LEAST_BYTES = 1 << 10;
  private static final int LEAST_MESSAGE_BYTES = 128 << 10;
  private static final int LEAST_DEPTH = 8;
  private static final int MOST_COUNT = 1_000_000;

  @Option(
      names = "--keep-closed",
      paramLabel = "SECONDS",
      description =
          "How long a librti federate keeps its place once its connection has closed (default: 4).")
  private double closed = seconds(Timers.DEFAULT.closedNanos());

  @Option(
      names = "--keep-closed-others",
      paramLabel = "SECONDS",
      description = "The same for any other client (default: 15).")
  private double closedOthers = seconds(Timers.DEFAULT.closedOtherNanos());

  @Option(
      names = "--keep-silent",
      paramLabel = "SECONDS",
      description = "How long a federate that is paused or cut off keeps its place (default: 600).")
  private double silent = seconds(Timers.DEFAULT.silentNanos());

  @Option(
      names = "--first-message",
      paramLabel = "SECONDS",
      description = "How long a new connection has to begin, and to give a password (default: 10).")
  private double firstMessage = seconds(Timers.DEFAULT.firstMessageNanos());

  @Option(
      names = "--max-message",
      paramLabel = "SIZE",
      converter = Size.class,
      description =
          "The largest frame, such as 512K or 16M (default: 64M, or an eighth of a smaller heap).")
  private @Nullable Long message;

  @Option(
      names = "--max-queue",
      paramLabel = "SIZE",
      converter = Size.class,
      description =
          "What may wait for one federate's time before its senders are slowed (default: 1G, or an eighth of a smaller heap).")
  private @Nullable Long queue;

  @Option(
      names = "--max-connections",
      paramLabel = "N",
      description = "Sessions at once (default: ${DEFAULT-VALUE}).")
  private int connections = Limits.DEFAULT.sessions();

  @Option(
      names = "--max-federations",
      paramLabel = "N",
      description = "Federations at once (default: ${DEFAULT-VALUE}).")
  private int federations = ExecSettings.DEFAULT_FEDERATIONS;

  @Option(
      names = "--max-module",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "The largest FOM module, once unzipped (default: 16M).")
  private long module = ModuleLimits.DEFAULT.bytes();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "How deep a module may nest (default: ${DEFAULT-VALUE}).")
  private int nesting = ModuleLimits.DEFAULT.depth();

  /**
   * Puts them into {@code settings}.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  void applyTo(ExecSettings settings) {
    settings
        .timers(
            new Timers(
                nanos("--keep-closed", closed, 0),
                nanos("--keep-closed-others", closedOthers, 0),
                nanos("--keep-silent", silent, 1),
                nanos("--first-message", firstMessage, 1)))
        .maxConnections(count("--max-connections", connections, 1, MOST_COUNT))
        .maxFederations(count("--max-federations", federations, 1, MOST_COUNT))
        .modules(
            new ModuleLimits(
                (int) size("--max-module", module, LEAST_BYTES, ModuleLimits.MOST.bytes()),
                count("--max-nesting", nesting, LEAST_DEPTH, ModuleLimits.MOST.depth())));
    if (message != null) {
      settings.maxMessageBytes(
          (int)
              size(
                  "--max-message, with this heap,",
                  message,
                  LEAST_MESSAGE_BYTES,
                  ExecSettings.MOST_MESSAGE_BYTES));
    }
    if (queue != null) {
      settings.maxQueueBytes(
          size(
              "--max-queue, with this heap,",
              queue,
              LEAST_BYTES,
              Runtime.getRuntime().maxMemory()));
    }
  }

  private static double seconds(long nanos) {
    return (double) nanos / 1e9;
  }

  static long nanos(String option, double seconds, int least) {
    if (!(seconds >= least && seconds <= MOST_SECONDS)) {
      throw new IllegalArgumentException(
          "%s must be from %s to %s seconds, but is %s"
              .formatted(option, least, (long) MOST_SECONDS, seconds));
    }
    return (long) (seconds * 1e9);
  }

  static int count(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %s to %s, but is %s".formatted(option, least, most, value));
    }
    return value;
  }

  private static long size(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %s to %s, but is %s"
              .formatted(option, Sizes.format(least), Sizes.format(most), Sizes.format(value)));
    }
    return value;
  }

  static final class Size implements ITypeConverter<Long> {
    private static final Pattern FORM = Pattern.compile("(?i)([0-9]{1,9}) ?(?:([kmg])i?)?b?");

    @Override
    public Long convert(String text) {
      Matcher form = FORM.matcher(text.strip());
      if (!form.matches()) {
        throw new CommandLine.TypeConversionException(
            "expected a size such as 4096, 512K, 16M or 1G, but found '" + text + "'");
      }
      int power =
          form.group(2) == null ? 0 : 1 + "kmg".indexOf(form.group(2).toLowerCase(Locale.ROOT));
      return Long.parseLong(form.group(1)) << (10 * power);
    }
  }
}
