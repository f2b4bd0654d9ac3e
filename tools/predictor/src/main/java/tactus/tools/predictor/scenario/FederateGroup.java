package tactus.tools.predictor.scenario;

import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import tactus.core.region.Range;
import tactus.emulator.model.Quantity;

/**
 * Some federates that are alike, after Srinivasan and Reynolds's performance model.
 *
 * @param names one for each; {@code hosts} has the host of each
 * @param time null if they do not manage time
 * @param eventDriven whether a round executes one object, chosen by weight; if not, it tries each
 * @param pace the least real time from the start of one round to the next; {@code overhead} is a
 *     round's own processor time
 * @param waits whether each call waits for its answer, as a client without librti's fast path does
 */
public record FederateGroup(
    String name,
    List<String> names,
    List<Integer> hosts,
    @Nullable Timing time,
    boolean eventDriven,
    Quantity pace,
    Quantity overhead,
    boolean waits,
    List<Subscription> subscriptions,
    List<Population> objects) {
  public record Timing(boolean regulating, boolean constrained, double lookahead, Quantity step) {}

  /** A class of objects, and of the interactions that they send. */
  public record MessageClass(int number, Quantity bytes, boolean reliable, boolean ordered) {}

  /**
   * The {@code level} is the share of the matching messages that are wanted. With no regions, all
   * match.
   */
  public record Subscription(MessageClass messageClass, double level, List<MovingRegion> regions) {}

  /** A region, and its script: its ranges from each real time on, the first from 0. */
  public record MovingRegion(double weight, NavigableMap<Double, List<Range>> script) {}

  /** One entry of a call vector: so many calls of a type. */
  public record Calls(String type, double share, int count) {}

  /**
   * Objects with three states of activity: high, medium and quiescent.
   *
   * @param group whether they share one state, and are executed together
   * @param transitions for each state, the chances of the three next
   * @param selection for each state, the chance of being executed
   * @param burst the chance of one more entry of the call vector after each
   */
  public record Population(
      MessageClass messageClass,
      int count,
      boolean group,
      Quantity execute,
      int state,
      List<List<Double>> transitions,
      List<Double> selection,
      List<Calls> calls,
      double burst,
      List<MovingRegion> regions) {}
}
