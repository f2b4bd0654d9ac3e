package tactus.tools.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.status.ExecutiveStatus;
import tactus.core.status.FederateStatus;
import tactus.core.status.FederationStatus;
import tactus.core.status.Words;
import tactus.emulator.input.Failures;
import tactus.tools.reports.Figures;

/** An executive's status for a terminal. */
final class StatusText {
  private static final String NONE = "-";
  private static final List<String> HEADINGS =
      List.of(
          "FEDERATE",
          "TIME",
          "LOOKAHEAD",
          "GALT",
          "REQUEST",
          "QUEUED TSO/RO",
          "SENT/s",
          "RECEIVED/s",
          "GRANTS/s");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^ -~]");

  private StatusText() {}

  static List<String> of(ExecutiveStatus status) {
    List<String> lines = new ArrayList<>();
    Duration up = Duration.ofSeconds(status.uptimeSeconds());
    lines.add(
        "Tactus %s, up %s:%02d:%02d, %s"
            .formatted(
                safe(status.version()),
                up.toHours(),
                up.toMinutesPart(),
                up.toSecondsPart(),
                count(status.federations().size(), "federation")));
    for (FederationStatus federation : status.federations()) {
      lines.add("");
      lines.add(
          "%s: %s, %s, %s%s"
              .formatted(
                  safe(federation.name()),
                  count(federation.federates().size(), "federate"),
                  count(federation.objects(), "object"),
                  safe(federation.timeImplementation()),
                  federation.sealed() ? ", sealed" : ""));
      if (!federation.federates().isEmpty()) {
        Figures.table(
                Stream.concat(
                        Stream.of(HEADINGS), federation.federates().stream().map(StatusText::rowOf))
                    .toList(),
                1)
            .forEach(line -> lines.add("  " + line));
      }
      federation.federates().stream()
          .filter(each -> each.trouble() != null)
          .forEach(
              each ->
                  lines.add(
                      "  " + safe("The connection of " + each.name() + " " + each.trouble())));
      federation
          .waits()
          .forEach(
              wait ->
                  lines.add(
                      (wait.overdue() ? "  STALLED: " : "  Waiting: ") + safe(wait.explanation())));
    }
    return lines;
  }

  /**
   * Escapes all but printable ASCII, so the JSON reads the same in any encoding, and a name cannot
   * send control sequences to the terminal.
   */
  static String asAscii(String json) {
    return BEYOND_ASCII
        .matcher(json)
        .replaceAll(
            found ->
                found
                    .group()
                    .chars()
                    .mapToObj("\\\\u%04x"::formatted)
                    .collect(Collectors.joining()));
  }

  private static List<String> rowOf(FederateStatus federate) {
    FederateStatus.Request request = federate.request();
    return List.of(
        safe(federate.name()),
        time(federate.time()),
        time(federate.lookahead()),
        time(federate.galt()),
        // The capitals of the service's name are its usual short form, such as TAR.
        request == null
            ? NONE
            : safe(request.service().replaceAll("(?<=.)[a-z]", "").toUpperCase(Locale.ROOT))
                + " "
                + time(request.time()),
        federate.queues().timestampOrder() + "/" + federate.queues().receiveOrder(),
        Words.time(federate.rates().sent()),
        Words.time(federate.rates().received()),
        Words.time(federate.rates().grants()));
  }

  private static String time(@Nullable Number time) {
    return time == null ? NONE : Words.time(time);
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String safe(String text) {
    return Failures.oneLine(text);
  }
}
