package tactus.tools.predictor.federation;

import java.util.Locale;

/** One thing that is predicted, of one part of a scenario. */
public record Figure(Part part, String subject, String measure) {
  public static final String ADVANCES = "advances/s";
  public static final String LATENCY = "latency ms";
  public static final String RUN_TIME = "run time s";
  public static final String RECEIVED = "received/s";
  public static final String USE = "use";
  public static final String QUEUE = "mean queue";
  public static final String DROPS = "drops";

  public enum Part {
    FEDERATION,
    FEDERATES,
    CPU,
    THREAD,
    LINK,
    WINDOW;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Figure overall(String measure) {
    return new Figure(Part.FEDERATION, "", measure);
  }
}
