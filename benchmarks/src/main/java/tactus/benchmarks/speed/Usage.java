package tactus.benchmarks.speed;

import java.time.Duration;
import java.util.stream.Stream;
import tactus.tools.launcher.process.ThisHost;

/**
 * What a process has used.
 *
 * @param cpuNanos processor time so far, of all its threads
 * @param heapBytes its heap after a full collection
 * @param peakBytes the most that it has had resident; 0 where the system does not tell
 */
public record Usage(long cpuNanos, long heapBytes, long peakBytes) {
  /** Stands in for the usage of another maker's executive, which cannot be measured. */
  static final Usage UNKNOWN = new Usage(0, 0, 0);

  /** A collection takes time, so {@code collect} is not for the start of a timed round. */
  static Usage ofThisProcess(boolean collect) {
    long cpuNanos =
        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    if (collect) {
      System.gc();
    }
    Runtime runtime = Runtime.getRuntime();
    return new Usage(
        cpuNanos, runtime.totalMemory() - runtime.freeMemory(), ThisHost.peakResidentBytes());
  }

  String format() {
    return cpuNanos + " " + heapBytes + " " + peakBytes;
  }

  static Usage parse(String text) {
    long[] numbers = Stream.of(text.split(" ")).mapToLong(Long::parseLong).toArray();
    return new Usage(numbers[0], numbers[1], numbers[2]);
  }
}
