package tactus.librti.value;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ValueMapTest {
  @Property(tries = 50, seed = "7")
  void behavesAsTheJdksMapDoes(@ForAll long seed) {
    Random random = new Random(seed);
    AttributeHandleValueMap ours = new AttributeValues(random.nextInt(3));
    Map<AttributeHandle, byte[]> theirs = new LinkedHashMap<>();
    for (int step = 0; step < 60; step++) {
      AttributeHandle key = new AttributeId(1 + random.nextInt(8));
      byte[] value = {(byte) step};
      switch (random.nextInt(12)) {
        case 0 -> List.of(ours, theirs).forEach(Map::clear);
        case 1 -> List.of(ours, theirs).forEach(map -> map.replaceAll((unused, old) -> value));
        case 2, 3 -> assertThat(ours.remove(key)).isSameAs(theirs.remove(key));
        default -> assertThat(ours.put(key, value)).isSameAs(theirs.put(key, value));
      }
      assertThat(List.copyOf(ours.entrySet())).isEqualTo(List.copyOf(theirs.entrySet()));
      assertThat(ours.get(key)).isSameAs(theirs.get(key));
    }
  }

  @Test
  void aCloneAndASerializedCopyStandAlone() throws Exception {
    AttributeValues map = new AttributeValues(4);
    map.put(new AttributeId(1), new byte[] {7});
    AttributeValues clone = (AttributeValues) map.clone();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(map);
    map.clear();
    var copy =
        (AttributeValues)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(clone.getValueReference(new AttributeId(1)).get()).isEqualTo(7);
    assertThat(copy.get(new AttributeId(1))).containsExactly(7);
    assertThat(map.getValueReference(new AttributeId(1))).isNull();
    assertThat((Object) new AttributeId(1)).isNotEqualTo(new ParameterId(1));
  }

  @Test
  void mapsThatShareTheirHandlesCanBeChangedApart() {
    int[] shared = {1, 2};
    ParameterValues cleared = new ParameterValues(shared, new byte[2][]);
    ParameterValues thinned = new ParameterValues(shared, new byte[2][]);
    ParameterValues grown = new ParameterValues(shared, new byte[4][]);

    cleared.clear();
    cleared.put(new ParameterId(7), new byte[1]);
    thinned.remove(new ParameterId(1));
    thinned.put(new ParameterId(8), new byte[1]);
    grown.put(new ParameterId(9), new byte[1]);

    assertThat(shared).containsExactly(1, 2);
    assertThat(List.of(cleared.keySet(), thinned.keySet(), grown.keySet()))
        .hasToString("[[7], [2, 8], [1, 2, 9]]");
  }
}
