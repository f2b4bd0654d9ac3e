package tactus.core.management;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.core.federate.BitSets;
import tactus.core.federate.Publications;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Interest;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.Statistics;
import tactus.core.federation.Statistics.Event;
import tactus.core.federation.Subscription;
import tactus.core.federation.Subscriptions;
import tactus.core.federation.View;

/** Answers the interactions under {@code HLAfederate.HLArequest}. */
final class FederateRequests {
  private static final String INTERACTION_LIST = "HLAinteractionClassList";

  private final Federation federation;
  private final Commands commands;

  FederateRequests(
      Federation federation, Function<Federate, FederateObject> objects, Commands commands) {
    this.federation = federation;
    this.commands = commands;
    add("Publications", (subject, command) -> reportPublications(subject));
    add("Subscriptions", (subject, command) -> reportSubscriptions(subject));
    add("ObjectInstanceInformation", this::reportInstance);
    add(
        "FOMmoduleData",
        (subject, command) -> {
          FederateObject object = objects.apply(subject);
          FederationRequests.reportModule(
              command, report(subject, "FOMmoduleData"), object.moduleCount(), object::module);
        });
    addInstanceCounts(
        "ObjectInstancesThatCanBeDeleted",
        subject ->
            FederateObject.deletableBy(subject)
                .collect(
                    Collectors.groupingBy(
                        ObjectInstance::registeredClass, TreeMap::new, Collectors.counting())));
    addInstanceCounts(
        "ObjectInstancesUpdated",
        subject -> subject.statistics().byClass(Event.INSTANCE_UPDATED, Statistics.NONE));
    addInstanceCounts(
        "ObjectInstancesReflected",
        subject -> subject.statistics().byClass(Event.INSTANCE_REFLECTED, Statistics.NONE));
    addTraffic("UpdatesSent", Event.UPDATE_SENT, "HLAupdateCounts");
    addTraffic("ReflectionsReceived", Event.REFLECTION_RECEIVED, "HLAreflectCounts");
    addTraffic("InteractionsSent", Event.INTERACTION_SENT, "HLAinteractionCounts");
    addTraffic("InteractionsReceived", Event.INTERACTION_RECEIVED, "HLAinteractionCounts");
    addTraffic("DirectedInteractionsSent", Event.DIRECTED_SENT, "HLAinteractionCounts");
    addTraffic("DirectedInteractionsReceived", Event.DIRECTED_RECEIVED, "HLAinteractionCounts");
  }

  private void add(String topic, BiConsumer<Federate, Command> answer) {
    commands.add(
        "HLAfederate.HLArequest.HLArequest" + topic,
        command -> answer.accept(command.subject(), command));
  }

  private void addInstanceCounts(String topic, Function<Federate, Map<Integer, Long>> counts) {
    add(
        topic,
        (subject, command) ->
            report(subject, topic)
                .with("HLAobjectInstanceCounts", counts(counts.apply(subject)))
                .send());
  }

  private void addTraffic(String topic, Event event, String parameter) {
    add(
        topic,
        (subject, command) -> {
          // All are made first, since the subject may be among those who receive them.
          List<Report> reports =
              federation.model().transportations().stream()
                  .map(
                      type ->
                          report(subject, topic)
                              .with("HLAtransportation", Datum.transportation(type))
                              .with(
                                  parameter,
                                  counts(subject.statistics().byClass(event, type.handle()))))
                  .toList();
          reports.forEach(Report::send);
        });
  }

  private void reportPublications(Federate subject) {
    Publications publications = subject.state().publications();
    report(subject, "InteractionPublication")
        .with(INTERACTION_LIST, Datum.handles(publications.interactionClasses()))
        .send();
    sendByClass(
        subject,
        "ObjectClassPublication",
        publications.objectClasses(),
        (objectClass, report) ->
            report
                .with("HLAobjectClass", Datum.handle(objectClass))
                .with(
                    "HLAattributeList",
                    Datum.handles(publications.attributes(objectClass).stream())));
    reportDirected(
        subject,
        "DirectedInteractionPublication",
        publications.directedClasses(),
        objectClass -> publications.directed(objectClass).stream());
  }

  /** The attributes of one class that are subscribed in one manner. */
  private record Group(int objectClass, Interest fastest, BitSet attributes) {}

  private void reportSubscriptions(Federate subject) {
    Subscriptions subscriptions = subject.subscriptions();
    Stream<Datum> interactions =
        interests(subscriptions.interactions()).entrySet().stream()
            .map(
                each ->
                    Datum.fields(
                        Datum.handle(each.getKey()), Datum.flag(each.getValue().active())));
    report(subject, "InteractionSubscription")
        .with(INTERACTION_LIST, Datum.array(interactions))
        .send();
    sendByClass(
        subject,
        "ObjectClassSubscription",
        groups(subscriptions),
        (group, report) ->
            report
                .with("HLAobjectClass", Datum.handle(group.objectClass()))
                .with("HLAactive", Datum.flag(group.fastest().active()))
                .with(
                    "HLAmaxUpdateRate",
                    Datum.text(group.fastest().isLimited() ? group.fastest().rate() : "HLAdefault"))
                .with("HLAattributeList", Datum.handles(group.attributes().stream())));
    Map<Integer, Map<Integer, Boolean>> directed = subscriptions.directed();
    reportDirected(
        subject,
        "DirectedInteractionSubscription",
        directed.keySet(),
        objectClass ->
            directed.getOrDefault(objectClass, Map.of()).keySet().stream().mapToInt(each -> each));
  }

  private static List<Group> groups(Subscriptions subscriptions) {
    List<Group> groups = new ArrayList<>();
    for (int objectClass : new TreeSet<>(subscriptions.objectClasses())) {
      for (boolean active : new boolean[] {true, false}) {
        Map<Integer, Interest> alike = interests(subscriptions.attributes(objectClass));
        alike.values().removeIf(interest -> interest.active() != active);
        alike.values().stream()
            .max(Comparator.comparingDouble(Interest::hertz))
            .ifPresent(
                fastest -> groups.add(new Group(objectClass, fastest, BitSets.of(alike.keySet()))));
      }
    }
    return groups;
  }

  private static Map<Integer, Interest> interests(Map<Integer, Subscription> subscriptions) {
    Map<Integer, Interest> interests = new TreeMap<>();
    subscriptions.forEach(
        (member, subscription) ->
            interests.compute(member, (unused, none) -> subscription.overall()));
    return interests;
  }

  private void reportDirected(
      Federate subject,
      String topic,
      Set<Integer> objectClasses,
      IntFunction<IntStream> interactions) {
    if (objectClasses.isEmpty()) {
      report(subject, topic)
          .newIn2025()
          .with("HLAnumberOfClasses", Datum.number(0))
          .with(INTERACTION_LIST, Datum.array(Stream.of()))
          .send();
    } else {
      sendByClass(
          subject,
          topic,
          objectClasses,
          (objectClass, report) ->
              report
                  .newIn2025()
                  .with("HLAobjectClass", Datum.handle(objectClass))
                  .with(INTERACTION_LIST, Datum.handles(interactions.apply(objectClass))));
    }
  }

  /** Sends a report for each item, or one that says that there are none. */
  private <T> void sendByClass(
      Federate subject, String topic, Collection<T> items, BiFunction<T, Report, Report> fill) {
    Supplier<Report> blank =
        () -> report(subject, topic).with("HLAnumberOfClasses", Datum.number(items.size()));
    if (items.isEmpty()) {
      blank.get().send();
    }
    items.forEach(item -> fill.apply(item, blank.get()).send());
  }

  private void reportInstance(Federate subject, Command command) {
    int instance = command.handle("HLAobjectInstance");
    View view = subject.findView(instance);
    Report report =
        report(subject, "ObjectInstanceInformation")
            .with("HLAobjectInstance", Datum.handle(instance))
            .with(
                "HLAownedInstanceAttributeList",
                Datum.handles(view == null ? IntStream.empty() : view.known().owned().stream()));
    if (view != null) {
      report
          .with("HLAregisteredClass", Datum.handle(view.instance().registeredClass()))
          .with("HLAknownClass", Datum.handle(view.known().knownClass()));
    }
    report.send();
  }

  private Report report(Federate subject, String topic) {
    return Report.about(federation, subject, "HLAreport" + topic);
  }

  private static Datum counts(Map<Integer, Long> byClass) {
    return Datum.array(
        byClass.entrySet().stream()
            .map(each -> Datum.fields(Datum.handle(each.getKey()), Datum.number(each.getValue()))));
  }
}
