package tactus.core.execution;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.MessageRetractionHandle;
import tactus.core.fedpro.MessageRetractionReturn;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.RangeBounds;
import tactus.core.fedpro.RegionHandle;
import tactus.core.model.ObjectModel;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

/** Makes calls of every kind, with handles from so small a range that many of them succeed. */
final class RandomCalls {
  static final String FOM =
      """
      <objectModel xmlns="http://standards.ieee.org/IEEE1516-2025">
        <objects><objectClass><name>HLAobjectRoot</name>
          <objectClass><name>A</name><dimensions><dimension>X</dimension></dimensions>
            <directedInteraction><name>HLAinteractionRoot.I</name></directedInteraction>
            <attribute><name>a</name><transportation>HLAreliable</transportation><order>TimeStamp</order></attribute>
            <attribute><name>b</name><transportation>HLAbestEffort</transportation><order>Receive</order></attribute>
            <objectClass><name>B</name></objectClass></objectClass></objectClass></objects>
        <interactions><interactionClass><name>HLAinteractionRoot</name>
          <interactionClass><name>I</name><dimensions><dimension>X</dimension></dimensions>
            <transportation>HLAreliable</transportation><order>TimeStamp</order><parameter><name>p</name></parameter>
            <interactionClass><name>J</name><transportation>HLAreliable</transportation><order>TimeStamp</order>
            </interactionClass></interactionClass></interactionClass></interactions>
        <dimensions><dimension><name>X</name><upperBound>8</upperBound></dimension></dimensions>
        <updateRates><updateRate><name>n0</name><rate>1</rate></updateRate></updateRates>
        <switches><delaySubscriptionEvaluation isEnabled="%s"/></switches>
      </objectModel>
      """;

  private static final List<FieldDescriptor> CALLS =
      CallRequest.getDescriptor().getOneofs().get(0).getFields();
  private static final Set<FieldDescriptor> RARE = named("(un|dis|local|delete).*");
  private static final Set<FieldDescriptor> NEVER =
      named(
          ".*(onnect|FederationExecution|Save|Restore|Reporting|ReportsToFile).*|get.*|normalize.*");

  private final Random random;
  private final ObjectModel model;
  final List<Message> instances = new ArrayList<>(List.of(Handles.objectInstance(99)));
  final List<Message> regions = new ArrayList<>(List.of(Handles.region(99)));
  final List<Message> retractions =
      new ArrayList<>(List.of(MessageRetractionHandle.getDefaultInstance()));
  long now;

  RandomCalls(Random random, ObjectModel model) {
    this.random = random;
    this.model = model;
  }

  private static Set<FieldDescriptor> named(String pattern) {
    return CALLS.stream()
        .filter(call -> call.getName().matches(pattern))
        .collect(Collectors.toSet());
  }

  static Directory createFederation(TestEnvironment environment, String fom) {
    Directory directory = new Directory(environment);
    Peer.connected(directory, "")
        .ok(
            "createFederationExecutionWithTimeRequest { federationName: 'f' fomModule { file { name: 'f.xml' content: ? } } logicalTimeImplementationName: 'HLAinteger64Time' }",
            fom);
    return directory;
  }

  CallRequest.Builder next() {
    FieldDescriptor call;
    do {
      call = CALLS.get(random.nextInt(CALLS.size()));
    } while (NEVER.contains(call) || (RARE.contains(call) && random.nextInt(3) > 0));
    CallRequest.Builder request = CallRequest.newBuilder();
    return request.setField(call, fill(request.newBuilderForField(call)));
  }

  /** Keeps the handles that a response gives, for later calls. */
  void learn(CallResponse response) {
    for (Object body : response.getAllFields().values()) {
      for (Object result : ((Message) body).getAllFields().values()) {
        if (result instanceof ObjectInstanceHandle handle) {
          instances.add(handle);
        } else if (result instanceof RegionHandle handle) {
          regions.add(handle);
        } else if (result instanceof MessageRetractionReturn sent
            && sent.getRetractionHandleIsValid()) {
          retractions.add(sent.getMessageRetractionHandle());
        }
      }
    }
  }

  private Message fill(Message.Builder builder) {
    String name = builder.getDescriptorForType().getName();
    Message known = known(name);
    if (known != null) {
      return known;
    }
    for (FieldDescriptor field : builder.getDescriptorForType().getFields()) {
      if (!field.isRepeated()) {
        builder.setField(field, value(builder, field));
      }
      for (int i = field.isRepeated() ? 1 + random.nextInt(5) / 4 : 0; i > 0; i--) {
        builder.addRepeatedField(field, value(builder, field));
      }
    }
    return builder.build();
  }

  private Object value(Message.Builder builder, FieldDescriptor field) {
    return switch (field.getJavaType()) {
      case MESSAGE -> fill(builder.newBuilderForField(field));
      case ENUM ->
          field
              .getEnumType()
              .getValues()
              .get(random.nextInt(field.getEnumType().getValues().size()));
      case BOOLEAN -> random.nextInt(4) > 0;
      case STRING -> "n" + random.nextInt(3);
      default -> ByteString.copyFromUtf8("v" + random.nextInt(100));
    };
  }

  private Message known(String type) {
    int lower = random.nextInt(7);
    return switch (type) {
      case "ObjectClassHandle" ->
          Handles.objectClass(model.objectClass(pick("A", "A", "A", "A.B")).handle());
      case "AttributeHandle" ->
          Handles.attribute(
              model
                  .objectClass("A")
                  .attribute(pick("a", "a", "b", "HLAprivilegeToDeleteObject"))
                  .handle());
      case "InteractionClassHandle" ->
          Handles.interactionClass(model.interactionClass(pick("I", "I.J")).handle());
      case "ParameterHandle" ->
          Handles.parameter(model.interactionClass("I").parameter("p").handle());
      case "DimensionHandle" -> Handles.dimension(model.dimension("X").handle());
      case "TransportationTypeHandle" -> Handles.transportation(1 + random.nextInt(2));
      case "FederateHandle" -> Handles.federate(1 + random.nextInt(4));
      case "ObjectInstanceHandle" -> recent(instances);
      case "RegionHandle" -> recent(regions);
      case "MessageRetractionHandle" -> recent(retractions);
      case "LogicalTime" -> Times.time(now + random.nextInt(8));
      case "LogicalTimeInterval" -> Times.interval(random.nextInt(3));
      case "RangeBounds" ->
          RangeBounds.newBuilder().setLower(lower).setUpper(lower + 1 + random.nextInt(2)).build();
      default -> null;
    };
  }

  private Message recent(List<Message> handles) {
    return handles.get(handles.size() - 1 - random.nextInt(Math.min(3, handles.size())));
  }

  private String pick(String... names) {
    return names[random.nextInt(names.length)];
  }
}
