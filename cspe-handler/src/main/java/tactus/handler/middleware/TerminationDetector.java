package tactus.handler.middleware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds out that a run is over: every emulator is idle, and no entity is on its way.
 *
 * <p>It works in rounds. In each, every federate waits until it is idle, then tells all others how
 * many entities it has sent to each and received from each. If the two ends of every link agree,
 * the run is over. Otherwise the next round begins. All judge the same reports, so all end in the
 * same round; and a busy federate holds a round open, so there are few.
 *
 * <p>Why agreement is enough: only an arrival wakes an idle federate. Take the first arrival after
 * its receiver's report. Until then no federate has sent anything after its own report, so the
 * sender counted this entity and the receiver did not, and their counts differ.
 */
public final class TerminationDetector {
  /** One federate's counts in one round, in the order of the list of federates. */
  public record Report(long round, List<Long> sent, List<Long> received) {
    public String format() {
      List<String> numbers = new ArrayList<>(List.of(Long.toString(round)));
      sent.forEach(count -> numbers.add(count.toString()));
      received.forEach(count -> numbers.add(count.toString()));
      return String.join(" ", numbers);
    }

    /** Reads what {@link #format} wrote. */
    public static Report parse(String text) {
      List<Long> numbers = Arrays.stream(text.split(" ")).map(Long::valueOf).toList();
      int middle = 1 + numbers.size() / 2;
      return new Report(
          numbers.get(0), numbers.subList(1, middle), numbers.subList(middle, numbers.size()));
    }
  }

  private final String self;
  private final List<String> federates;
  private final long[] sent;
  private final long[] received;

  /** By round, then federate: a quick federate may be one round ahead. */
  private final Map<Long, Map<String, Report>> reports = new HashMap<>();

  private long round;
  private boolean over;

  /** All detectors of a federation must be given the same {@code federates}, in the same order. */
  public TerminationDetector(String self, List<String> federates) {
    this.self = self;
    this.federates = List.copyOf(federates);
    this.sent = new long[federates.size()];
    this.received = new long[federates.size()];
  }

  public void onSent(String destination) {
    sent[federates.indexOf(destination)]++;
  }

  /** Counts an entity that the emulator has been given, not one that only the middleware holds. */
  public void onReceived(String sender) {
    received[federates.indexOf(sender)]++;
  }

  /** Call while the emulator is idle. Returns a report for all other federates, if one is due. */
  public Optional<Report> onIdle() {
    if (over || reportsOf(round).containsKey(self)) {
      return Optional.empty();
    }
    Report report =
        new Report(
            round, Arrays.stream(sent).boxed().toList(), Arrays.stream(received).boxed().toList());
    onReport(self, report);
    return Optional.of(report);
  }

  public void onReport(String federate, Report report) {
    reportsOf(report.round()).put(federate, report);
    Map<String, Report> current = reportsOf(round);
    if (current.size() == federates.size()) {
      over = linksAgree(federates.stream().map(current::get).toList());
      reports.remove(round++);
    }
  }

  public boolean isOver() {
    return over;
  }

  private Map<String, Report> reportsOf(long number) {
    return reports.computeIfAbsent(number, unused -> new HashMap<>());
  }

  private static boolean linksAgree(List<Report> all) {
    for (int from = 0; from < all.size(); from++) {
      for (int to = 0; to < all.size(); to++) {
        if (!all.get(from).sent().get(to).equals(all.get(to).received().get(from))) {
          return false;
        }
      }
    }
    return true;
  }
}
