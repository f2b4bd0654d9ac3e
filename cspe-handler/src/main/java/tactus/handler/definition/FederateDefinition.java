package tactus.handler.definition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Translator;
import tactus.emulator.wrapper.Wrapper;

/**
 * A federate's place in its federation. The lists are sorted and hold each name once.
 *
 * @param federates all who take part, itself included; the run starts when they are there
 * @param receivesFrom who may send entities to it
 * @param sendsTo to whom it may send entities
 */
public record FederateDefinition(
    String name,
    String federation,
    List<String> federates,
    List<String> receivesFrom,
    List<String> sendsTo) {

  public static final String DEFAULT_FEDERATION = "CSPE";
  public static final int MAX_FEDERATES = 64;

  public FederateDefinition {
    federates = sorted(federates);
    receivesFrom = sorted(receivesFrom);
    sendsTo = sorted(sendsTo);
  }

  /** Reads a federate definition file. docs/benchmark.md gives the format. */
  public static FederateDefinition read(Path path) throws InputException {
    return parse(path, Section.textOf(path));
  }

  /** As {@link #read}, for a text that came from {@code path}. */
  public static FederateDefinition parse(Path path, String text) throws InputException {
    Section file = sectionOf(path, text);
    String name = file.name("name");
    List<String> receivesFrom = neighbours(file, "receives-from", name);
    List<String> sendsTo = neighbours(file, "sends-to", name);
    List<String> known = new ArrayList<>(List.of(name));
    known.addAll(receivesFrom);
    known.addAll(sendsTo);
    List<String> federates = sorted(file.has("federates") ? file.names("federates") : known);
    if (federates.size() > MAX_FEDERATES) {
      throw file.error("federates", "there may be at most " + MAX_FEDERATES + " federates");
    }
    for (String federate : known) {
      if (!federates.contains(federate)) {
        throw file.error("federates", "'federates' must also list " + federate);
      }
    }
    String federation = file.has("federation") ? file.name("federation") : DEFAULT_FEDERATION;
    return new FederateDefinition(name, federation, federates, receivesFrom, sendsTo);
  }

  /** Reads the wrapper of a federate definition file; {@link Translator#NONE} if it has none. */
  public static Translator readWrapper(Path path) throws InputException {
    return parseWrapper(path, Section.textOf(path));
  }

  /** As {@link #readWrapper}, for a text that came from {@code path}. */
  public static Translator parseWrapper(Path path, String text) throws InputException {
    return Wrapper.in(sectionOf(path, text)).get();
  }

  private static Section sectionOf(Path path, String text) throws InputException {
    return Section.parse(
        path, text, "name", "federation", "federates", "receives-from", "sends-to", "wrapper");
  }

  /** The federates other than this one. */
  public List<String> others() {
    return federates.stream().filter(federate -> !federate.equals(name)).toList();
  }

  /** Throws unless this federate may send to every destination of {@code entity}. */
  public void requireDestinations(Entity entity) throws IOException {
    for (String destination : entity.destinations()) {
      if (!sendsTo.contains(destination)) {
        throw new IOException(
            "the emulator sends %s to %s, which is not under 'sends-to' in the definition of %s"
                .formatted(entity.name(), destination, name));
      }
    }
  }

  /** How {@code other} contradicts this definition, if it does. */
  public List<String> conflictsWith(FederateDefinition other) {
    List<String> conflicts = new ArrayList<>();
    if (!federates.equals(other.federates)) {
      conflicts.add(
          "'federates' is %s for %s but %s for %s"
              .formatted(federates, name, other.federates, other.name));
    }
    addUnexpectedLink(this, other, conflicts);
    addUnexpectedLink(other, this, conflicts);
    return conflicts;
  }

  private static void addUnexpectedLink(
      FederateDefinition from, FederateDefinition to, List<String> conflicts) {
    if (from.sendsTo.contains(to.name) && !to.receivesFrom.contains(from.name)) {
      conflicts.add(
          "%s sends to %s, whose 'receives-from' does not list it".formatted(from.name, to.name));
    }
  }

  private static List<String> neighbours(Section file, String key, String self)
      throws InputException {
    List<String> names = file.names(key);
    if (names.contains(self)) {
      throw file.error(key, "'" + key + "' cannot list " + self + " itself");
    }
    return names;
  }

  private static List<String> sorted(Collection<String> names) {
    return List.copyOf(new TreeSet<>(names));
  }
}
