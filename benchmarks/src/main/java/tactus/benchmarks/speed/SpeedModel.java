package tactus.benchmarks.speed;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.stream.IntStream;

/** The workloads' object model, and what a federate needs to send its classes. */
final class SpeedModel {
  static final int SIDE = 1_000_000;

  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
        <modelIdentification><name>Speed</name><type>FOM</type><version>1</version></modelIdentification>
        <objects><objectClass><name>HLAobjectRoot</name>
          <objectClass><name>Thing</name><sharing>PublishSubscribe</sharing>
            <attribute><name>Value</name><dataType>HLAopaqueData</dataType><sharing>PublishSubscribe</sharing>
              <dimensions><dimension>X</dimension><dimension>Y</dimension></dimensions>
              <transportation>HLAreliable</transportation><order>Receive</order></attribute>
          </objectClass>
        </objectClass></objects>
        <interactions><interactionClass><name>HLAinteractionRoot</name>
      %s  </interactionClass></interactions>
        <dimensions>
          <dimension><name>X</name><dataType>HLAinteger32BE</dataType><upperBound>%2$s</upperBound></dimension>
          <dimension><name>Y</name><dataType>HLAinteger32BE</dataType><upperBound>%2$s</upperBound></dimension>
        </dimensions>
      </objectModel>
      """;

  private static final String CHANNEL =
      """
          <interactionClass><name>%s</name><sharing>PublishSubscribe</sharing>
            <transportation>HLAreliable</transportation><order>%s</order>
            <parameter><name>Value</name><dataType>HLAopaqueData</dataType></parameter></interactionClass>
      """;

  private SpeedModel() {}

  /** The FOM, with a timestamped class for each federate and two in receive order. */
  static String document(int federates) {
    StringBuilder channels = new StringBuilder();
    List.of("Out", "Back").forEach(name -> channels.append(CHANNEL.formatted(name, "Receive")));
    IntStream.range(0, federates)
        .forEach(i -> channels.append(CHANNEL.formatted("To" + i, "TimeStamp")));
    return DOCUMENT.formatted(channels, SIDE);
  }

  static void subscribe(WorkloadFederate federate, String channel) throws RTIexception {
    federate.rti.subscribeInteractionClass(
        federate.rti.getInteractionClassHandle("HLAinteractionRoot." + channel));
  }

  /** An interaction class that a federate publishes. */
  static final class PublishedInteraction {
    final byte[] value;
    private final WorkloadFederate federate;
    private final InteractionClassHandle kind;
    private final ParameterHandleValueMap values;

    PublishedInteraction(WorkloadFederate federate, String name) throws RTIexception {
      this.federate = federate;
      value = new byte[federate.load.payloadBytes()];
      kind = federate.rti.getInteractionClassHandle("HLAinteractionRoot." + name);
      values = federate.rti.getParameterHandleValueMapFactory().create(1);
      values.put(federate.rti.getParameterHandle(kind, "Value"), value);
      federate.rti.publishInteractionClass(kind);
    }

    void send() throws RTIexception {
      federate.rti.sendInteraction(kind, values, WorkloadFederate.NO_TAG);
    }

    void send(double timestamp) throws RTIexception {
      federate.rti.sendInteraction(kind, values, WorkloadFederate.NO_TAG, federate.at(timestamp));
    }
  }

  /** The handles of the object class {@code Thing}, and a value to update its instances with. */
  static final class ThingClass {
    final byte[] value;
    final ObjectClassHandle kind;
    final AttributeHandleSet attributes;
    private final RTIambassador rti;
    private final AttributeHandleValueMap values;

    ThingClass(WorkloadFederate federate) throws RTIexception {
      rti = federate.rti;
      value = new byte[federate.load.payloadBytes()];
      kind = rti.getObjectClassHandle("HLAobjectRoot.Thing");
      AttributeHandle attribute = rti.getAttributeHandle(kind, "Value");
      attributes = rti.getAttributeHandleSetFactory().create();
      attributes.add(attribute);
      values = rti.getAttributeHandleValueMapFactory().create(1);
      values.put(attribute, value);
    }

    void update(ObjectInstanceHandle thing) throws RTIexception {
      rti.updateAttributeValues(thing, values, WorkloadFederate.NO_TAG);
    }
  }
}
