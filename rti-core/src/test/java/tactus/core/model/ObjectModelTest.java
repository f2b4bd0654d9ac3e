package tactus.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;
import static tactus.core.fom.Modules.harbours;
import static tactus.core.fom.Modules.merge;
import static tactus.core.fom.Modules.objects;
import static tactus.core.fom.Modules.refusal;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.exception.ServiceException;
import tactus.core.fom.Fdd;

class ObjectModelTest {
  private static final ObjectModel MODEL = Fdd.create(harbours(), null).model();

  @Test
  void findsClassesWithAnyRootOrNone() {
    for (String root : new String[] {"", "HLAobjectRoot.", "ObjectRoot.", "objectRoot."}) {
      assertThat(MODEL.objectClass(root + "Vessel").name()).isEqualTo("HLAobjectRoot.Vessel");
    }
    assertThat(MODEL.objectClass("objectRoot").handle()).isEqualTo(1);
    assertThat(MODEL.interactionClass("InteractionRoot.Signal"))
        .isNotNull()
        .isSameAs(MODEL.interactionClass("Signal"));
    for (String name : new String[] {"", ".", "Färja", "vessel", "Vessel.", "Signal"}) {
      assertThat(MODEL.objectClass(name)).as(name).isNull();
    }
  }

  @Test
  void hasTheStandardHandlesAndRates() {
    ObjectClass vessel = MODEL.objectClass("Vessel");
    assertThat(vessel.attribute("privilegeToDelete"))
        .isEqualTo(vessel.attribute("HLAprivilegeToDeleteObject"))
        .extracting(Attribute::handle)
        .isEqualTo(ObjectModel.PRIVILEGE_TO_DELETE);
    assertThat(MODEL.transportations())
        .startsWith(Transportation.RELIABLE, Transportation.BEST_EFFORT);
    assertThat(MODEL.updateRate("HLAdefault")).isZero();
    assertThat(MODEL.updateRate("HLAdefaultUpdateRate")).isZero();
    assertThat(MODEL.updateRate("Unknown")).isNull();
  }

  @Test
  void lookUpsAgreeWithAWalkUpTheTree() {
    ModelTables tables = MODEL.tables();
    for (ObjectClass type : MODEL.objectClasses()) {
      for (ObjectClass other : MODEL.objectClasses()) {
        assertThat(type.isOrExtends(other.handle()))
            .isEqualTo((type.name() + ".").startsWith(other.name() + "."));
      }
      for (int handle = 1; handle <= tables.attributes().size(); handle++) {
        assertThat(type.attribute(handle) != null)
            .isEqualTo(type.isOrExtends(tables.attributes().get(handle - 1).owner()));
      }
    }
    for (InteractionClass type : MODEL.interactionClasses()) {
      for (int handle = 1; handle <= tables.parameters().size(); handle++) {
        boolean inherits = type.isOrExtends(tables.parameters().get(handle - 1).owner());
        assertThat(type.parameter(handle)).isEqualTo(inherits ? MODEL.parameter(handle) : null);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 1000, Integer.MAX_VALUE})
  void aForgedHandleFindsNothing(int handle) {
    assertThat(
            Arrays.asList(
                MODEL.objectClass(handle),
                MODEL.interactionClass(handle),
                MODEL.attribute(handle),
                MODEL.parameter(handle),
                MODEL.dimension(handle),
                MODEL.transportation(handle),
                MODEL.objectClass("Vessel").attribute(handle),
                MODEL.interactionClass("Signal").parameter(handle)))
        .containsOnlyNulls();
    assertThat(MODEL.objectClass("Vessel").isOrExtends(handle)).isFalse();
  }

  @Test
  void classLevelDimensionsReachInheritedAttributesOnlyInThatClass() {
    String classes =
        "<objectClass name='A'><attribute name='a'/><objectClass name='B' dimensions='HLAfederate'>"
            + "<objectClass name='C'/></objectClass></objectClass>";
    ObjectModel model = merge(objects("m", classes)).model();
    Attribute inParent = model.objectClass("A").attribute("a");
    assertThat(inParent.dimensions()).isEmpty();
    assertThat(model.objectClass("A.B.C").attribute(inParent.handle()).dimensions())
        .containsOnly(model.dimension("HLAfederate").handle());
  }

  @Test
  void decodesToTheSameModel() {
    ObjectModel decoded = ObjectModel.decode(MODEL.encode());
    assertThat(decoded.tables()).isEqualTo(MODEL.tables());
    assertThat(decoded.encode()).isEqualTo(MODEL.encode());
  }

  @Test
  void refusesEveryCutAndEveryFlippedByte() {
    byte[] encoded = MODEL.encode();
    for (int i = 0; i < encoded.length; i += 7) {
      byte[] cut = Arrays.copyOf(encoded, i);
      byte[] flipped = encoded.clone();
      flipped[i] ^= 0x10;
      refusal(RTI_INTERNAL_ERROR, () -> ObjectModel.decode(cut));
      refusal(RTI_INTERNAL_ERROR, () -> ObjectModel.decode(flipped));
    }
  }

  @Test
  void nonsenseUnderAValidChecksumIsRefusedOrIsAConsistentModel() {
    var random = new Random(13);
    byte[] encoded = MODEL.encode();
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      byte[] body = Arrays.copyOfRange(encoded, 2, encoded.length - Integer.BYTES);
      body[random.nextInt(body.length)] = (byte) random.nextInt();
      try {
        ObjectModel model =
            ObjectModel.decode(ModelDecoder.ENVELOPE.seal(out -> out.writeRawBytes(body)));
        assertThat(ObjectModel.decode(model.encode()).tables()).isEqualTo(model.tables());
      } catch (ServiceException expected) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
