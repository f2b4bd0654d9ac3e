package tactus.emulator.transfer;

import java.util.ArrayList;
import java.util.List;

/**
 * A thing that models work on and pass to each other.
 *
 * @param name what the trace calls it
 * @param type its event type, by which a model routes it
 * @param destinations the federates it is on its way to, or was last sent to
 * @param processedBy the federates that have processed it, its creator first
 */
public record Entity(
    String name, String type, List<String> destinations, List<String> processedBy) {

  public Entity {
    destinations = List.copyOf(destinations);
    processedBy = List.copyOf(processedBy);
  }

  /** An entity that no federate has processed yet. */
  public static Entity created(String name, String type) {
    return new Entity(name, type, List.of(), List.of());
  }

  /** The federate that sent it last. Only an entity that has been sent has one. */
  public String sender() {
    return processedBy.get(processedBy.size() - 1);
  }

  /** This entity as it travels from {@code sender} to {@code destination}. */
  public Entity sent(String sender, String destination, String newName, String newType) {
    List<String> history = new ArrayList<>(processedBy);
    history.add(sender);
    return new Entity(newName, newType, List.of(destination), history);
  }
}
