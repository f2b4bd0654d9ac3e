package tactus.benchmarks.speed;

import java.util.List;

/**
 * A workload at one size.
 *
 * @param federates in each federation
 * @param count how many of the workload's steps, messages, objects or regions each federation has
 * @param payloadBytes the size of a message's one value
 */
public record Load(Workload workload, int federations, int federates, int count, int payloadBytes) {
  private static final int MOST_PROCESSES = 6;
  private static final int KIB = 1024;

  /**
   * How often each region moves where there are few. With one move the round would be too short.
   */
  private static final int MOVES_AT_LEAST = 10;

  Load scaled(double scale) {
    return new Load(
        workload, federations, federates, (int) Math.max(2, count * scale), payloadBytes);
  }

  /**
   * How many processes the federates run in, as threads. The cap keeps the count of JVMs the same
   * at every size, so that only the count of federates varies.
   */
  int processes() {
    return Math.min(federates, MOST_PROCESSES);
  }

  /** How often each region moves in a round. */
  int movesOfEach() {
    return count <= 1000 ? MOVES_AT_LEAST : 1;
  }

  /** How many of the workload's units a round of all federations makes. */
  public long units() {
    int each =
        switch (workload) {
          case FEDERATES -> federates;
          case REGIONS -> movesOfEach();
          default -> 1;
        };
    return (long) federations * count * each;
  }

  /** What sets it apart from its workload's other loads; empty if there are none. */
  public String size() {
    return switch (workload) {
      case FEDERATES -> Integer.toString(federates);
      case FEDERATIONS -> Integer.toString(federations);
      case OBJECTS, REGIONS, QUEUE -> Integer.toString(count);
      case PAYLOAD ->
          payloadBytes < KIB
              ? payloadBytes + " B"
              : payloadBytes < KIB * KIB
                  ? payloadBytes / KIB + " KiB"
                  : payloadBytes / KIB / KIB + " MiB";
      default -> "";
    };
  }

  String format() {
    return "%s %s %s %s %s".formatted(workload.name(), federations, federates, count, payloadBytes);
  }

  static Load parse(String text) {
    List<String> words = List.of(text.split(" "));
    int[] numbers = words.stream().skip(1).mapToInt(Integer::parseInt).toArray();
    return new Load(Workload.valueOf(words.get(0)), numbers[0], numbers[1], numbers[2], numbers[3]);
  }
}
