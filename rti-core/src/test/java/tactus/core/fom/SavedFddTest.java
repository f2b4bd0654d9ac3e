package tactus.core.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;
import static tactus.core.fom.Modules.fixture;
import static tactus.core.fom.Modules.harbours;
import static tactus.core.fom.Modules.merge;
import static tactus.core.fom.Modules.refusal;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.core.model.ObjectModel;

class SavedFddTest {
  private final Fdd fdd = merge(fixture("harbour.fed")).with(harbours());

  @Test
  void decodesToTheSameFddWhichCanStillGrow() {
    Fdd decoded = Fdd.decode(fdd.encode());
    assertThat(decoded.modules()).isEqualTo(fdd.modules());
    assertThat(decoded.toXml()).isEqualTo(fdd.toXml());
    assertThat(decoded.with(harbours())).isSameAs(decoded);
    List<ModuleSource> more = List.of(Modules.objects("more", "<attribute name='Flag'/>"));
    assertThat(decoded.with(more).encode()).isEqualTo(fdd.with(more).encode());
  }

  @Test
  void keepsItsHandlesWhenTheBuiltInMimHasGrown() {
    String grown =
        StandardMim.outline()
            .replace(
                "  objectClass HLAmanager\n",
                "  objectClass HLAmanager\n    attribute HLAnew\n    objectClass HLAextra\n")
            .replace("dimension HLAserviceGroup", "dimension HLAnew\ndimension HLAserviceGroup");
    ObjectModel before = fdd.model();
    ObjectModel after = Fdd.standard(grown).restore(fdd.encode()).model();

    assertThat(after.tables().objectClasses()).containsSequence(before.tables().objectClasses());
    assertThat(after.tables().attributes()).containsSequence(before.tables().attributes());
    assertThat(after.dimensions()).containsSequence(before.dimensions());
    assertThat(after.objectClass("HLAmanager.HLAextra").handle())
        .isEqualTo(before.objectClasses().size() + 1);
    assertThat(after.objectClass("HLAmanager").attribute("HLAnew").handle())
        .isEqualTo(before.tables().attributes().size() + 1);
  }

  @Test
  void readsWhatTheFirstReleaseWrote() {
    ObjectModel model = Fdd.decode(fixture("harbour-v1.fdd").content()).model();
    assertThat(model.objectClass(6).name()).isEqualTo("HLAobjectRoot.Vessel.Färja");
    assertThat(model.attribute(61).name()).isEqualTo("Position");
    assertThat(model.interactionClass(97).name()).isEqualTo("HLAinteractionRoot.Signal.Horn");
    assertThat(model.dimension(6).name()).isEqualTo("Berth");
  }

  @Test
  void saysWhyItCannotDecode() {
    byte[] flipped = fdd.encode();
    flipped[flipped.length / 2] ^= 1;
    byte[] newer = fdd.encode();
    newer[1] = 2;
    assertThat(failure(flipped)).contains("checksum");
    assertThat(failure(newer)).contains("version 2");
    assertThat(failure(Arrays.copyOf(flipped, 3))).contains("cut short");
    assertThat(failure(fdd.model().encode())).contains("something else");
  }

  private static String failure(byte[] encoded) {
    return refusal(RTI_INTERNAL_ERROR, () -> Fdd.decode(encoded));
  }
}
