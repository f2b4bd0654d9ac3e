package tactus.tools.predictor.federation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;
import tactus.tools.predictor.scenario.Space;

/**
 * The object model of a scenario. Each of its classes becomes an object class with one attribute
 * and an interaction class with one parameter, both with all of its dimensions.
 */
final class ScenarioFom {
  private static final String MEMBER = "Value";

  private final Fdd fdd;
  private final List<ClassHandles> handles;
  private final List<Integer> dimensions;

  ScenarioFom(List<MessageClass> classes, Space space) {
    fdd =
        Fdd.create(
            List.of(new ModuleSource("scenario.xml", document(classes, space).getBytes(UTF_8))),
            null);
    ObjectModel model = fdd.model();
    handles =
        classes.stream().map(messageClass -> lookUp(model, "C" + messageClass.number())).toList();
    dimensions =
        IntStream.range(0, space.bounds().size())
            .mapToObj(i -> requireNonNull(model.dimension("D" + i)).handle())
            .toList();
  }

  Fdd fdd() {
    return fdd;
  }

  ClassHandles handlesOf(MessageClass messageClass) {
    return handles.get(messageClass.number());
  }

  /** Returns their handles, in the order of the scenario's space. */
  List<Integer> dimensions() {
    return dimensions;
  }

  private static ClassHandles lookUp(ObjectModel model, String name) {
    ObjectClass objectClass = requireNonNull(model.objectClass(name));
    InteractionClass interactionClass = requireNonNull(model.interactionClass(name));
    return new ClassHandles(
        objectClass.handle(),
        requireNonNull(objectClass.attribute(MEMBER)).handle(),
        interactionClass.handle(),
        requireNonNull(interactionClass.parameter(MEMBER)).handle());
  }

  private static String document(List<MessageClass> classes, Space space) {
    List<Integer> bounds = List.copyOf(space.bounds().values());
    Function<String, String> eachDimension =
        template ->
            IntStream.range(0, bounds.size())
                .mapToObj(i -> template.formatted(i, bounds.get(i)))
                .collect(Collectors.joining());
    Function<String, String> eachClass =
        template ->
            classes.stream()
                .map(
                    messageClass ->
                        template.formatted(
                            messageClass.number(),
                            MEMBER,
                            "<dimensions>%s</dimensions><transportation>%s</transportation><order>%s</order>"
                                .formatted(
                                    eachDimension.apply("<dimension>D%s</dimension>"),
                                    messageClass.reliable() ? "HLAreliable" : "HLAbestEffort",
                                    messageClass.ordered() ? "TimeStamp" : "Receive")))
                .collect(Collectors.joining());
    return """
        <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
        <objects><objectClass><name>HLAobjectRoot</name>%s</objectClass></objects>
        <interactions><interactionClass><name>HLAinteractionRoot</name>%s</interactionClass></interactions>
        <dimensions>%s</dimensions></objectModel>
        """
        .formatted(
            eachClass.apply(
                "<objectClass><name>C%s</name><attribute><name>%s</name>%s</attribute></objectClass>"),
            eachClass.apply(
                "<interactionClass><name>C%1$s</name>%3$s<parameter><name>%2$s</name></parameter></interactionClass>"),
            eachDimension.apply(
                "<dimension><name>D%s</name><upperBound>%s</upperBound></dimension>"));
  }
}
