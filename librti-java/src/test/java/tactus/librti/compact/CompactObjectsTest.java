package tactus.librti.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tactus.librti.compact.Recorder.value;

import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompactObjectsTest extends HarbourFixture {
  private final Recorder ownerHeard = new Recorder();
  private RTIAmbassador owner;
  private RTIAmbassador watcher;

  @BeforeEach
  void joinPair() throws Exception {
    watcher = join("watcher", heard);
    watcher.subscribeObjectClass("Ship", "Position");
    watcher.subscribeInteractionClass("HLAinteractionRoot.Radio");
    owner = join("owner", ownerHeard);
    owner.publishObjectClass("Ship.Tug", "Position", "Cargo");
    owner.publishInteractionClass("Radio.Mayday");
  }

  @Test
  void anInteractionArrivesAsTheClassAndSpellingSubscribedTo() throws Exception {
    owner.sendInteraction("Radio.Mayday", Map.of("Text", new byte[] {'a'}, "Danger", new byte[1]));
    assertThat(heard.take(watcher, 1))
        .containsExactly("receive HLAinteractionRoot.Radio {Text=a} NaN");
  }

  @Test
  void anObjectIsDiscoveredReflectedAndRemovedByName() throws Exception {
    String name = owner.registerObjectInstance("Ship.Tug");
    owner.updateAttributeValues(name, Map.of("Position", new byte[] {'N'}, "Cargo", new byte[1]));
    owner.deleteObjectInstance(name);
    assertThat(heard.take(watcher, 3))
        .containsExactly(
            "discover " + name + " Ship",
            "reflect " + name + " {Position=N} NaN",
            "remove " + name + " NaN");
    assertThatThrownBy(() -> owner.updateAttributeValues(name, Map.of()))
        .isInstanceOf(ObjectInstanceNotKnown.class)
        .hasMessageContaining(name);
  }

  @Test
  void updatesAndDeletionsCarryTheirTimes() throws Exception {
    watcher.enableTimeConstrained();
    owner.enableTimeRegulation(1);
    owner.registerObjectInstance("Ship.Tug", "Bjørn");
    owner.updateAttributeValues("Bjørn", value("Position", "S"), 2);
    owner.deleteObjectInstance("Bjørn", 3);
    owner.timeAdvanceRequest(5);
    watcher.timeAdvanceRequest(5);
    assertThat(heard.take(watcher, 4))
        .containsExactly(
            "discover Bjørn Ship",
            "reflect Bjørn {Position=S} 2.0",
            "remove Bjørn 3.0",
            "grant 5.0");
  }

  @Test
  void theOwnerIsAskedForUpdates() throws Exception {
    owner.registerObjectInstance("Ship.Tug", "Vasa");
    assertThat(heard.take(watcher, 1)).containsExactly("discover Vasa Ship");
    watcher.requestObjectAttributeValueUpdate("Vasa", "Position");
    watcher.requestClassAttributeValueUpdate("Ship", "Position", "Cargo");
    assertThat(ownerHeard.take(owner, 2))
        .containsExactly("provide Vasa [Position]", "provide Vasa [Cargo, Position]");
  }

  @Test
  void aNameIsItsHoldersToUseAgain() throws Exception {
    owner.registerObjectInstance("Ship.Tug", "Vasa");
    watcher.publishObjectClass("Ship", "Position");
    assertThatThrownBy(() -> watcher.registerObjectInstance("Ship", "Vasa"))
        .isInstanceOf(ObjectInstanceNameInUse.class)
        .hasMessageContaining("Vasa");

    owner.deleteObjectInstance("Vasa");
    owner.registerObjectInstance("Ship.Tug", "Vasa");
    owner.close();
    assertThat(heard.take(watcher, 4))
        .containsExactly(
            "discover Vasa Ship", "remove Vasa NaN", "discover Vasa Ship", "remove Vasa NaN");
  }

  @Test
  void aWrongNameIsNamed() {
    assertThatThrownBy(() -> owner.publishInteractionClass("Flare"))
        .isInstanceOf(NameNotFound.class)
        .hasMessageContaining("Flare");
    assertThatThrownBy(() -> owner.sendInteraction("Radio.Mayday", value("Txet", "")))
        .isInstanceOf(NameNotFound.class)
        .hasMessageContaining("Txet");
    assertThatThrownBy(() -> owner.subscribeObjectClass("Ship"))
        .isInstanceOf(AttributeNotDefined.class)
        .hasMessageContaining("at least one attribute of Ship");
  }
}
