package tactus.emulator.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;

/**
 * One entity's stay at one machine: a row of the trace.
 *
 * @param machine the machine's place in its line, from 1
 * @param queued when the entity joined the machine's queue
 * @param exit what became of the entity, if this is the line's last machine
 */
public record Visit(
    String line,
    String entity,
    String type,
    int machine,
    double queued,
    double started,
    double finished,
    @Nullable Exit exit) {

  /** The names of the columns that {@link #toCsv} writes. */
  public static final String CSV_HEADER =
      "line,entity,type,machine,queued,started,finished,sent_to,retired";

  /** Where an entity and its copies went on leaving a line, and whether it retired. */
  public record Exit(List<String> sentTo, boolean retired) {
    public Exit {
      sentTo = List.copyOf(sentTo);
    }
  }

  public String toCsv() {
    return String.join(
        ",",
        Csv.cell(line),
        Csv.cell(entity),
        Csv.cell(type),
        Integer.toString(machine),
        Times.format(queued),
        Times.format(started),
        Times.format(finished),
        exit == null ? "" : Csv.cell(String.join(" ", exit.sentTo())),
        Boolean.toString(exit != null && exit.retired()));
  }
}
