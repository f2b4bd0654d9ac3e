package tactus.emulator.modelfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.library.Sink;
import tactus.emulator.line.LineFile;
import tactus.emulator.line.Lines;
import tactus.emulator.model.Foreign;
import tactus.emulator.model.Mistakes;
import tactus.emulator.model.Network;
import tactus.emulator.model.NetworkBuilder;
import tactus.emulator.model.Partitioning;
import tactus.emulator.model.Plan;
import tactus.emulator.transfer.Instants;
import tactus.emulator.transfer.Times;

/**
 * A model, how to run it and where, as docs/models.md has the format.
 *
 * @param traced how many replications go into the trace
 */
public record ModelFile(
    String name, Network network, Plan plan, Map<String, List<String>> partitions, int traced) {
  private static final int MAX_COMPONENTS = 5000;
  private static final int MAX_FEDERATES = 64;
  private static final int MAX_REPLICATIONS = 10_000;
  private static final int MOST_MISTAKES_TOLD = 20;

  public static ModelFile read(Path path) throws InputException {
    return parse(path, Section.textOf(path));
  }

  /** The exception has a line for each mistake that was found. */
  public static ModelFile parse(Path path, String text) throws InputException {
    Section file =
        Section.parse(path, text, "name", "components", "java", "lines", "run", "partitions");
    ComponentReader reader = new ComponentReader();
    Network network = networkOf(file, reader);
    Optional<Section> run =
        file.has("run")
            ? Optional.of(
                file.value("run")
                    .section("until", "count", "at", "warm-up", "replications", "seed", "trace"))
            : Optional.empty();
    Plan plan = run.isPresent() ? planOf(run.get(), network) : Plan.ONCE;
    failIfAny(
        Mistakes.in(network, plan).stream()
            .map(
                mistake ->
                    reader
                        .placeOf(mistake)
                        .map(place -> place.error(mistake.problem()))
                        .orElseGet(() -> file.error("java", mistake.problem())))
            .toList());
    String trace =
        run.isPresent() && run.get().has("trace")
            ? run.get().value("trace").word(List.of("first", "all", "none"))
            : "first";
    String name =
        file.has("name")
            ? file.name("name")
            : String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new ModelFile(
        name,
        network,
        plan,
        partitionsOf(file, network),
        trace.equals("all") ? plan.replications() : trace.equals("first") ? 1 : 0);
  }

  /** Where the components run. If the file names no partitions, all but foreign ones are in one. */
  public Partitioning layout() {
    return partitions.isEmpty()
        ? Partitioning.whole(network, plan, "_model")
        : new Partitioning(network, plan, partitions);
  }

  public ModelFile withSeed(long seed) {
    return new ModelFile(name, network, plan.withSeed(seed), partitions, traced);
  }

  private static Network networkOf(Section file, ComponentReader reader) throws InputException {
    if (Stream.of("components", "java", "lines").filter(file::has).count() != 1) {
      throw file.error("components", "a model needs 'components', or else 'java' or 'lines'");
    }
    try {
      if (file.has("java")) {
        return UserClasses.make(file.value("java"), NetworkBuilder.class, Optional.empty()).build();
      }
      if (file.has("lines")) {
        return Lines.asNetwork(LineFile.all(file.value("lines")));
      }
    } catch (IllegalArgumentException e) {
      throw file.error(file.has("java") ? "java" : "lines", String.valueOf(e.getMessage()));
    }
    Map<String, Value> components = file.entries("components");
    if (components.isEmpty() || components.size() > MAX_COMPONENTS) {
      throw file.error("components", "a model must have 1 to " + MAX_COMPONENTS + " components");
    }
    List<InputException> mistakes = new ArrayList<>();
    for (var entry : components.entrySet()) {
      try {
        reader.read(entry.getKey(), entry.getValue());
      } catch (InputException e) {
        mistakes.add(e);
      }
    }
    failIfAny(mistakes);
    return reader.network();
  }

  private static Plan planOf(Section run, Network network) throws InputException {
    double until = run.number("until", 0, Instants.LAST, Times.NEVER);
    double warmUp = run.number("warm-up", 0, Instants.LAST, 0);
    if (warmUp > 0 && warmUp >= until) {
      throw run.error("warm-up", "'warm-up' must end before 'until'");
    }
    String counter = null;
    if (run.has("count") || run.has("at")) {
      List<String> sinks =
          network.names().stream().filter(name -> network.component(name) instanceof Sink).toList();
      counter =
          !run.has("at") && sinks.size() == 1 ? sinks.get(0) : run.has("at") ? run.name("at") : "";
      if (!sinks.contains(counter)) {
        throw run.error(
            "at", "'at' must name the sink that counts" + Suggestion.of(counter, sinks));
      }
      if (Mistakes.unreached(network).contains(counter)) {
        throw run.error(
            "count", "no link leads to " + counter + ", so its count would never be reached");
      }
    }
    return new Plan(
        run.has("seed")
            ? run.value("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE)
            : Plan.ONCE.seed(),
        run.whole("replications", 1, MAX_REPLICATIONS, 1),
        warmUp,
        until,
        counter,
        counter == null ? 0 : run.value("count").whole(1, Integer.MAX_VALUE));
  }

  private static Map<String, List<String>> partitionsOf(Section file, Network network)
      throws InputException {
    Map<String, List<String>> partitions = new LinkedHashMap<>();
    Set<String> open =
        network.names().stream()
            .filter(name -> !(network.component(name) instanceof Foreign))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> own = Set.copyOf(open);
    if (Math.max(1, file.entries("partitions").size()) + network.names().size() - own.size()
        > MAX_FEDERATES) {
      throw file.error(
          "partitions",
          "there may be at most " + MAX_FEDERATES + " partitions and packages together");
    }
    for (var entry : file.entries("partitions").entrySet()) {
      if (network.names().contains(entry.getKey()) && !own.contains(entry.getKey())) {
        throw entry.getValue().error("a partition cannot have the name of a package");
      }
      List<String> members = new ArrayList<>();
      for (Value item : entry.getValue().items()) {
        String name = item.name();
        List<String> meant =
            name.endsWith("*")
                ? open.stream()
                    .filter(each -> each.startsWith(name.substring(0, name.length() - 1)))
                    .toList()
                : List.of(name);
        if (meant.isEmpty() || !open.containsAll(meant)) {
          throw item.error(
              own.contains(name)
                  ? name + " is in a partition already"
                  : network.names().contains(name)
                      ? name + " is a package, which is a federate by itself"
                      : "there is no component '" + name + "'" + Suggestion.of(name, open));
        }
        meant.forEach(open::remove);
        members.addAll(meant);
      }
      partitions.put(entry.getKey(), members);
    }
    if (!partitions.isEmpty() && !open.isEmpty()) {
      throw file.error("partitions", "these are in no partition: " + String.join(", ", open));
    }
    return partitions;
  }

  private static void failIfAny(List<InputException> mistakes) throws InputException {
    if (!mistakes.isEmpty()) {
      throw new InputException(
          mistakes.stream()
              .limit(MOST_MISTAKES_TOLD)
              .map(each -> Failures.oneLine(String.valueOf(each.getMessage())))
              .collect(Collectors.joining("\n")));
    }
  }
}
