package tactus.core.status;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.core.federate.Definitions;
import tactus.core.federate.Publications;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.Subscriptions;
import tactus.core.federation.View;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;

/** What a federation holds beside its times, by name: declarations, classes and instances. */
public final class Contents {
  /**
   * One federate's publication of a class, or its subscription to it.
   *
   * @param kind {@code object} or {@code interaction}
   * @param ancestors the superclasses, whose subscribers get what is published here
   */
  public record Declaration(
      String federate, boolean publishes, String kind, String className, List<String> ancestors) {}

  /** An attribute or a parameter. A parameter has the order and the transportation of its class. */
  public record Member(String name, String dataType, String order, String transportation) {}

  /** A class, with the members that it does not inherit. */
  public record ModelClass(
      String kind, String name, String order, String transportation, List<Member> members) {}

  /** An instance, with its attributes by their owners. Those under the empty name have none. */
  public record Instance(String name, String className, Map<String, List<String>> owners) {}

  /** The first of the {@code matching} instances. */
  public record Instances(int matching, List<Instance> shown) {}

  private static final String OBJECT = "object";
  private static final String INTERACTION = "interaction";

  private final Federation federation;
  private final ObjectModel model;

  public Contents(Federation federation) {
    this.federation = federation;
    model = federation.model();
  }

  public List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>();
    for (Federate federate : federation.federates()) {
      Publications published = federate.state().publications();
      Subscriptions subscribed = federate.subscriptions();
      published.objectClasses().forEach(each -> all.add(ofObject(federate, true, each)));
      subscribed.objectClasses().forEach(each -> all.add(ofObject(federate, false, each)));
      IntStream.concat(
              published.interactionClasses(),
              published.directedClasses().stream()
                  .flatMapToInt(each -> published.directed(each).stream()))
          .distinct()
          .forEach(each -> all.add(ofInteraction(federate, true, each)));
      Stream.concat(
              Stream.of(subscribed.interactions().keySet()),
              subscribed.directed().values().stream().map(Map::keySet))
          .flatMap(Set::stream)
          .distinct()
          .forEach(each -> all.add(ofInteraction(federate, false, each)));
    }
    return all;
  }

  private Declaration ofObject(Federate federate, boolean publishes, int handle) {
    return declaration(federate, publishes, OBJECT, Definitions.objectClass(model, handle).name());
  }

  private Declaration ofInteraction(Federate federate, boolean publishes, int handle) {
    return declaration(
        federate, publishes, INTERACTION, Definitions.interactionClass(model, handle).name());
  }

  private static Declaration declaration(
      Federate federate, boolean publishes, String kind, String name) {
    List<String> ancestors =
        IntStream.range(0, name.length())
            .filter(i -> name.charAt(i) == '.')
            .mapToObj(i -> name.substring(0, i))
            .toList();
    return new Declaration(federate.name(), publishes, kind, name, ancestors);
  }

  public List<ModelClass> classes() {
    List<ModelClass> all = new ArrayList<>();
    for (ObjectClass each : model.objectClasses()) {
      ObjectClass parent = each.parent();
      all.add(
          new ModelClass(
              OBJECT,
              each.name(),
              "",
              "",
              each.attributes().stream()
                  .filter(
                      attribute -> parent == null || parent.attribute(attribute.handle()) == null)
                  .map(
                      attribute ->
                          new Member(
                              attribute.name(),
                              attribute.dataType(),
                              nameOf(attribute.order()),
                              attribute.transportation().name()))
                  .toList()));
    }
    for (InteractionClass each : model.interactionClasses()) {
      InteractionClass parent = each.parent();
      all.add(
          new ModelClass(
              INTERACTION,
              each.name(),
              nameOf(each.order()),
              each.transportation().name(),
              each.parameters().stream()
                  .filter(
                      parameter -> parent == null || parent.parameter(parameter.handle()) == null)
                  .map(parameter -> new Member(parameter.name(), parameter.dataType(), "", ""))
                  .toList()));
    }
    return all;
  }

  private static String nameOf(Order order) {
    return order == Order.RECEIVE ? "Receive" : "TimeStamp";
  }

  /**
   * Returns the federates' instances that have {@code filter} in their name or their class's, in
   * any letter case.
   */
  public Instances instances(String filter, int most) {
    Predicate<String> matches =
        filter.isEmpty()
            ? name -> true
            : Pattern.compile(
                    filter, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asPredicate();
    Stream<ObjectInstance> found =
        federation.instances().all().stream()
            .filter(each -> !each.isDeleted() && each.rtiOwner() == null)
            .filter(
                each -> matches.test(each.name()) || matches.test(federation.classOf(each).name()));
    // Unfiltered, a page costs the same however many instances there are.
    List<ObjectInstance> listed = (filter.isEmpty() ? found.limit(most) : found).toList();
    return new Instances(
        filter.isEmpty() ? federation.instances().registeredCount() : listed.size(),
        listed.stream().limit(most).map(this::describe).toList());
  }

  private Instance describe(ObjectInstance instance) {
    ObjectClass objectClass = federation.classOf(instance);
    Map<String, List<String>> owners = new LinkedHashMap<>();
    for (Attribute attribute : objectClass.attributes()) {
      View owner = instance.owner(attribute.handle());
      owners
          .computeIfAbsent(
              owner == null ? "" : owner.federate().name(), unused -> new ArrayList<>())
          .add(attribute.name());
    }
    return new Instance(instance.name(), objectClass.name(), owners);
  }
}
