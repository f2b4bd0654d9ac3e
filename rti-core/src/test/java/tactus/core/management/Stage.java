package tactus.core.management;

import com.google.protobuf.ByteString;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tactus.core.execution.Directory;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ParameterHandleValueMap;
import tactus.core.fom.Fdd;
import tactus.core.fom.Modules;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Parameter;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;

/** A federation of plain clients, with short forms for the MOM. Values are written in hex. */
final class Stage {
  static final String FEDERATE = "HLAmanager.HLAfederate";

  private static final String FOM =
      """
      <objectModel xmlns="http://standards.ieee.org/IEEE1516-2025">
        <objects><objectClass><name>HLAobjectRoot</name>
          <objectClass><name>Ship</name>
            <directedInteraction><name>HLAinteractionRoot.Hail</name></directedInteraction>
            <attribute><name>speed</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
          </objectClass>
          <objectClass><name>HLAmanager</name><objectClass><name>HLAfederate</name>
            <attribute><name>mood</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
          </objectClass></objectClass>
        </objectClass></objects>
        <interactions><interactionClass><name>HLAinteractionRoot</name>
          <interactionClass><name>Hail</name><transportation>HLAreliable</transportation><order>Receive</order></interactionClass>
          <interactionClass><name>HLAmanager</name><interactionClass><name>HLAfederate</name>
            <interactionClass><name>HLAadjust</name><interactionClass><name>HLAsetTiming</name>
              <interactionClass><name>Politely</name><parameter><name>please</name></parameter></interactionClass>
            </interactionClass></interactionClass>
          </interactionClass></interactionClass>
        </interactionClass></interactions>
        <switches>%s</switches>
      </objectModel>
      """;

  final TestEnvironment environment = new TestEnvironment();
  private final List<Peer> peers = new ArrayList<>();
  final Directory directory = new Directory(environment);
  final ObjectModel model;

  Stage(String switches) {
    Fdd fdd = Modules.merge(Modules.text("f.xml", FOM.formatted(switches)));
    directory.create("f", TimeKind.INTEGER64, fdd);
    model = fdd.model();
  }

  static String number(int value) {
    return "%08x".formatted(value);
  }

  static String handle(int value) {
    return number(4) + number(value);
  }

  static String time(long value) {
    return number(8) + "%016x".formatted(value);
  }

  static String text(String value) {
    return number(value.length())
        + HexFormat.of().formatHex(value.getBytes(StandardCharsets.UTF_16BE));
  }

  Peer join(String name, Edition edition) {
    return join(
        name, Peer.connected(directory, edition == Edition.EVOLVED ? Edition.EVOLVED_SETTING : ""));
  }

  Peer join(String name, Peer peer) {
    peer.ok("joinFederationExecutionWithNameRequest { federateName: ? federationName: 'f' }", name);
    peers.add(peer);
    return peer;
  }

  InteractionClassHandle interaction(String name) {
    return Handles.interactionClass(model.interactionClass(name).handle());
  }

  ObjectClassHandle objectClass(String name) {
    return Handles.objectClass(model.objectClass(name).handle());
  }

  AttributeHandleSet attributes(String className, String... names) {
    return Handles.attributes(
        Stream.of(names).mapToInt(name -> model.objectClass(className).attribute(name).handle()));
  }

  void hear(Peer peer, String topic) {
    peer.ok(
        "subscribeInteractionClassRequest { interactionClass ? }",
        interaction(FEDERATE + ".HLAreport" + (topic.isEmpty() ? "" : ".HLAreport" + topic)));
  }

  void watch(Peer peer, String className, String... names) {
    peer.ok(
        "subscribeObjectClassAttributesRequest { objectClass ? attributes ? }",
        objectClass(className),
        attributes(className, names));
  }

  /** Subscribes to attributes, asks for them, and returns the reflections. */
  List<Map<String, String>> ask(Peer peer, String className, String... names) {
    watch(peer, className, names);
    peer.takeCallbacks();
    peer.ok(
        "requestClassAttributeValueUpdateRequest { objectClass ? attributes ? }",
        objectClass(className),
        attributes(className, names));
    return take(peer);
  }

  /** Sends an interaction about a federate. The rest are parameters' names and values in turn. */
  void tell(Peer peer, int subject, String name, String... parameters) {
    List<String> all = new ArrayList<>(List.of("HLAfederate", handle(subject)));
    all.addAll(List.of(parameters));
    send(peer, model.interactionClass(FEDERATE + "." + name), all);
  }

  void send(Peer peer, InteractionClass type, List<String> parameters) {
    ParameterHandleValueMap.Builder values = ParameterHandleValueMap.newBuilder();
    for (int i = 0; i < parameters.size(); i += 2) {
      Parameter parameter = type.parameter(parameters.get(i));
      values
          .addParameterHandleValueBuilder()
          .setParameterHandle(Handles.parameter(parameter.handle()))
          .setValue(ByteString.fromHex(parameters.get(i + 1)));
    }
    peer.ok("publishInteractionClassRequest { interactionClass ? }", interaction(type.name()));
    peer.ok(
        "sendInteractionRequest { interactionClass ? parameterValues ? }",
        interaction(type.name()),
        values.build());
  }

  /** Returns the values of each reflection and interaction that has come, by name. */
  List<Map<String, String>> take(Peer peer) {
    List<Map<String, String>> messages = new ArrayList<>();
    for (CallbackRequest callback : peer.takeCallbacks()) {
      if (Callback.fromBytes(callback.toByteString()) instanceof Delivery message
          && message.kind() != Delivery.Kind.REMOVAL) {
        Map<String, String> values = new TreeMap<>();
        for (int i = 0; i < message.values().handles().length; i++) {
          int handle = message.values().handles()[i];
          values.put(
              message.kind() == Delivery.Kind.REFLECTION
                  ? model.attribute(handle).name()
                  : model.parameter(handle).name(),
              HexFormat.of().formatHex(message.values().values()[i]));
        }
        messages.add(values);
      }
    }
    return messages;
  }

  void pass(long millis) {
    environment.nanos += TimeUnit.MILLISECONDS.toNanos(millis);
    peers.forEach(peer -> peer.session.tick(environment.nanos, false));
  }
}
