package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.AttributeId;
import tactus.librti.value.ObjectClassId;
import tactus.librti.value.ObjectInstanceId;
import tactus.librti.value.ParameterId;
import tactus.librti.value.TransportationTypeId;

class LookupServicesTest extends ServiceTest {
  @Test
  void namesAndHandlesGoBothWays() throws Exception {
    TestFederate a = join("A");
    RTIambassador rti = a.rti;
    ObjectClassHandle bus = a.objectClass("Vehicle.Bus");
    InteractionClassHandle horn = a.interaction("Signal.Horn");

    assertThat(rti.getObjectClassName(bus)).isEqualTo("HLAobjectRoot.Vehicle.Bus");
    assertThat(a.objectClass("HLAobjectRoot.Vehicle.Bus")).isEqualTo(bus);
    assertThat(rti.getAttributeName(bus, a.attribute("Vehicle", "speed"))).isEqualTo("speed");
    assertThat(rti.getInteractionClassName(horn)).isEqualTo("HLAinteractionRoot.Signal.Horn");
    assertThat(rti.getParameterName(horn, rti.getParameterHandle(a.interaction("Signal"), "from")))
        .isEqualTo("from");
    assertThat(rti.getOrderType("TimeStamp")).isEqualTo(OrderType.TIMESTAMP);
    assertThat(rti.getOrderType(rti.getOrderName(OrderType.RECEIVE))).isEqualTo(OrderType.RECEIVE);
    assertThat(rti.getTransportationTypeHandle("HLAbestEffort"))
        .isEqualTo(rti.getTransportationTypeHandleFactory().getHLAdefaultBestEffort());
    assertThat(
            rti.getTransportationTypeName(
                rti.getTransportationTypeHandleFactory().getHLAdefaultReliable()))
        .isEqualTo("HLAreliable");
    assertThat(rti.getDimensionName(rti.getDimensionHandle("Channel"))).isEqualTo("Channel");
    assertThat(rti.getDimensionUpperBound(rti.getDimensionHandle("Channel"))).isEqualTo(16);
    assertThat(rti.getHLAversion()).contains("2010");
  }

  @Test
  void eachMissHasItsException() throws Exception {
    TestFederate a = join("A");
    RTIambassador rti = a.rti;
    ObjectClassHandle light = a.objectClass("Light");
    InteractionClassHandle chat = a.interaction("Chat");

    assertThatThrownBy(() -> a.objectClass("Tram"))
        .isInstanceOf(NameNotFound.class)
        .hasMessageContaining("Tram");
    assertThrows(NameNotFound.class, () -> a.attribute("Vehicle", "seats"));
    assertThrows(NameNotFound.class, () -> a.interaction("Horn"));
    assertThrows(NameNotFound.class, () -> rti.getParameterHandle(chat, "from"));
    assertThrows(NameNotFound.class, () -> rti.getDimensionHandle("Z"));
    assertThrows(
        InvalidObjectClassHandle.class, () -> rti.getObjectClassName(new ObjectClassId(9999)));
    assertThrows(InvalidObjectClassHandle.class, () -> rti.getAttributeHandle(null, "speed"));
    assertThrows(
        InvalidAttributeHandle.class, () -> rti.getAttributeName(light, new AttributeId(9999)));
    assertThrows(
        AttributeNotDefined.class,
        () -> rti.getAttributeName(light, a.attribute("Vehicle", "speed")));
    assertThrows(InvalidInteractionClassHandle.class, () -> rti.getInteractionClassName(null));
    assertThrows(
        InvalidParameterHandle.class, () -> rti.getParameterName(chat, new ParameterId(9999)));
    assertThrows(
        InteractionParameterNotDefined.class,
        () -> rti.getParameterName(chat, rti.getParameterHandle(a.interaction("Signal"), "from")));
    assertThrows(InvalidOrderName.class, () -> rti.getOrderType("Random"));
    assertThrows(InvalidOrderType.class, () -> rti.getOrderName(null));
    assertThrows(InvalidTransportationName.class, () -> rti.getTransportationTypeHandle("Pigeon"));
    assertThrows(
        InvalidTransportationType.class,
        () -> rti.getTransportationTypeName(new TransportationTypeId(99)));
    assertThrows(InvalidDimensionHandle.class, () -> rti.getDimensionName(null));
    assertThrows(
        ObjectInstanceNotKnown.class,
        () -> rti.getKnownObjectClassHandle(new ObjectInstanceId(9999)));
  }

  @Test
  void handlesSurviveEncoding() throws Exception {
    TestFederate a = join("A").publish("Light", "colour");
    RTIambassador rti = a.rti;
    ObjectInstanceHandle light = a.register("Light", "light");
    ParameterHandle text = rti.getParameterHandle(a.interaction("Chat"), "text");
    TransportationTypeHandle reliable = rti.getTransportationTypeHandle("HLAreliable");
    byte[] buffer = new byte[3 + light.encodedLength()];

    light.encode(buffer, 3);
    assertThat(rti.getObjectInstanceHandleFactory().decode(buffer, 3)).isEqualTo(light);
    a.handle.encode(buffer, 3);
    assertThat(rti.getFederateHandleFactory().decode(buffer, 3)).isEqualTo(a.handle);
    a.objectClass("Light").encode(buffer, 3);
    assertThat(rti.getObjectClassHandleFactory().decode(buffer, 3))
        .isEqualTo(a.objectClass("Light"));
    a.attribute("Light", "colour").encode(buffer, 3);
    assertThat(rti.getAttributeHandleFactory().decode(buffer, 3))
        .isEqualTo(a.attribute("Light", "colour"));
    a.interaction("Chat").encode(buffer, 3);
    assertThat(rti.getInteractionClassHandleFactory().decode(buffer, 3))
        .isEqualTo(a.interaction("Chat"));
    text.encode(buffer, 3);
    assertThat(rti.getParameterHandleFactory().decode(buffer, 3)).isEqualTo(text);
    rti.getDimensionHandle("Y").encode(buffer, 3);
    assertThat(rti.getDimensionHandleFactory().decode(buffer, 3))
        .isEqualTo(rti.getDimensionHandle("Y"));
    reliable.encode(buffer, 3);
    assertThat(buffer).containsExactly(0, 0, 0, 0, 0, 0, 1);
    assertThat(rti.getTransportationTypeHandleFactory().decode(buffer, 3)).isEqualTo(reliable);
    assertThrows(CouldNotDecode.class, () -> rti.getFederateHandleFactory().decode(buffer, 4));
    assertThrows(CouldNotDecode.class, () -> rti.getFederateHandleFactory().decode(buffer, 0));
  }
}
