package tactus.librti.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random values of random nested types. */
class RoundTripTest {
  private static final EncoderFactory F = new StandardEncoderFactory();

  /** Makes a random value of one type. */
  private interface Type {
    DataElement make(Random random);
  }

  private static final List<Type> SIMPLE =
      List.of(
          r -> F.createHLAoctet((byte) r.nextInt()),
          r -> F.createHLAinteger16LE((short) r.nextInt()),
          r -> F.createHLAinteger32BE(r.nextInt()),
          r -> F.createHLAinteger64LE(r.nextLong()),
          r -> F.createHLAfloat32LE(r.nextFloat()),
          r -> F.createHLAfloat64BE(r.nextGaussian()),
          r -> F.createHLAboolean(r.nextBoolean()),
          r -> F.createHLAASCIIstring("x".repeat(r.nextInt(6))),
          r -> F.createHLAunicodeString(String.valueOf((char) r.nextInt()).repeat(r.nextInt(4))),
          r -> F.createHLAopaqueData(new byte[r.nextInt(6)]));

  @Test
  void whatIsEncodedDecodesIntoAnyOtherValueOfItsType() throws Exception {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      Type type = type(random, 4);
      DataElement sent = type.make(random);
      DataElement received = type.make(random);
      ByteWrapper bytes = new ByteWrapper(sent.getEncodedLength());
      sent.encode(bytes);
      assertThat(bytes.remaining()).as("unwritten, seed %d", seed).isZero();

      bytes.reset();
      received.decode(bytes);
      assertThat(bytes.remaining()).as("unread, seed %d", seed).isZero();
      assertThat(received).as("seed %d", seed).isEqualTo(sent).hasSameHashCodeAs(sent);
    }
  }

  @Test
  void damagedBytesDecodeOrRaiseDecoderException() {
    int refused = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      DataElement value = type(random, 3).make(random);
      byte[] bytes = value.toByteArray();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        value.decode(bytes);
        assertThat(value.getEncodedLength()).as("seed %d", seed).isLessThanOrEqualTo(bytes.length);
      } catch (DecoderException expected) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static Type type(Random random, int depth) {
    if (depth == 0) {
      return SIMPLE.get(random.nextInt(SIMPLE.size()));
    }
    List<Type> parts =
        Stream.generate(() -> type(random, random.nextInt(depth)))
            .limit(1 + random.nextInt(3))
            .toList();
    Type first = parts.get(0);
    return switch (random.nextInt(4)) {
      case 0 -> r -> F.createHLAfixedArray(i -> first.make(r), parts.size());
      case 1 ->
          r -> {
            HLAvariableArray<DataElement> array = F.createHLAvariableArray(i -> first.make(r));
            array.resize(r.nextInt(4));
            return array;
          };
      case 2 ->
          r -> {
            HLAfixedRecord fields = F.createHLAfixedRecord();
            parts.forEach(part -> fields.add(part.make(r)));
            return fields;
          };
      default ->
          r -> {
            HLAvariantRecord<HLAoctet> variant =
                F.createHLAvariantRecord(F.createHLAoctet((byte) r.nextInt(parts.size() + 1)));
            for (int i = 0; i < parts.size(); i++) {
              variant.setVariant(F.createHLAoctet((byte) i), parts.get(i).make(r));
            }
            return variant;
          };
    };
  }
}
