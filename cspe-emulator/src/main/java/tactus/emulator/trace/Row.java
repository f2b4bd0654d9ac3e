package tactus.emulator.trace;

import java.util.Comparator;
import tactus.emulator.transfer.Instants;
import tactus.emulator.transfer.Times;

/**
 * One event of a model's trace.
 *
 * @param instant the engine's clock, which also counts the steps within one {@link #time}
 * @param waiting how many entities wait at the component afterwards; {@code busy}, how many it
 *     holds otherwise
 * @param elapsed as {@link Event} says, or else 0
 * @param attributes where they may have changed, or the entity ends; otherwise empty
 */
public record Row(
    double instant,
    String component,
    Event event,
    String entity,
    String type,
    int waiting,
    int busy,
    double elapsed,
    String attributes) {
  public static final String CSV_HEADER =
      "replication,time,component,event,entity,class,waiting,busy,elapsed,attributes,format";
  private static final int FORMAT = 1;

  /**
   * By instant, then component. With a stable sort, which keeps the order of each component's own
   * rows, this gives the same trace however the model is partitioned.
   */
  public static final Comparator<Row> ORDER =
      Comparator.comparingDouble(Row::instant).thenComparing(Row::component);

  public double time() {
    return Instants.timeOf(instant);
  }

  public String toCsv(int replication) {
    return String.join(
        ",",
        Integer.toString(replication),
        Times.format(time()),
        Csv.cell(component),
        event.toString(),
        Csv.cell(entity),
        Csv.cell(type),
        Integer.toString(waiting),
        Integer.toString(busy),
        Times.format(elapsed),
        Csv.cell(attributes),
        Integer.toString(FORMAT));
  }
}
