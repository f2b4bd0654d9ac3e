package tactus.librti.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger32LE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected bytes are worked out from the rules of IEEE 1516.2; {@code __} marks padding. */
class EncodingTest {
  private static final EncoderFactory F = new StandardEncoderFactory();

  static Stream<Arguments> encodings() {
    return Stream.of(
        row("41", F.createHLAASCIIchar((byte) 'A'), F.createHLAASCIIchar()),
        row("fe", F.createHLAbyte((byte) -2), F.createHLAbyte()),
        row("80", F.createHLAoctet((byte) 0x80), F.createHLAoctet()),
        row("20ac", F.createHLAunicodeChar((short) '€'), F.createHLAunicodeChar()),
        row("8102", F.createHLAoctetPairBE((short) 0x8102), F.createHLAoctetPairBE()),
        row("0281", F.createHLAoctetPairLE((short) 0x8102), F.createHLAoctetPairLE()),
        row("fffe", F.createHLAinteger16BE((short) -2), F.createHLAinteger16BE()),
        row("feff", F.createHLAinteger16LE((short) -2), F.createHLAinteger16LE()),
        row("81020304", F.createHLAinteger32BE(0x81020304), F.createHLAinteger32BE()),
        row("04030281", F.createHLAinteger32LE(0x81020304), F.createHLAinteger32LE()),
        row(
            "8102030405060708",
            F.createHLAinteger64BE(0x8102030405060708L),
            F.createHLAinteger64BE()),
        row(
            "0807060504030281",
            F.createHLAinteger64LE(0x8102030405060708L),
            F.createHLAinteger64LE()),
        row("bfc00000", F.createHLAfloat32BE(-1.5f), F.createHLAfloat32BE()),
        row("0000c0bf", F.createHLAfloat32LE(-1.5f), F.createHLAfloat32LE()),
        row("bff8000000000000", F.createHLAfloat64BE(-1.5), F.createHLAfloat64BE()),
        row("000000000000f8bf", F.createHLAfloat64LE(-1.5), F.createHLAfloat64LE()),
        row("00000001", F.createHLAboolean(true), F.createHLAboolean()),
        row("00000003 4869e9", F.createHLAASCIIstring("Hié"), F.createHLAASCIIstring()),
        row("00000003 0048 d83d de00", F.createHLAunicodeString("H😀"), F.createHLAunicodeString()),
        row("00000001 d83d", F.createHLAunicodeString("\ud83d"), F.createHLAunicodeString()),
        row("00000002 01ff", F.createHLAopaqueData(new byte[] {1, -1}), F.createHLAopaqueData()),
        row(
            "01______ 00000001 4000000000000000",
            fields(octet(1), F.createHLAboolean(true), real(2)),
            fields(octet(0), F.createHLAboolean(), real(0))),
        // The inner record aligns as its double does, and nothing pads its end.
        row(
            "01______________ 02______________ 4000000000000000 03 04",
            fields(octet(1), fields(octet(2), real(2), octet(3)), octet(4)),
            fields(octet(0), fields(octet(0), real(0), octet(0)), octet(0))),
        row(
            "00000001 02______ 00000003 04",
            F.createHLAfixedArray(pair(1, 2), pair(3, 4)),
            F.createHLAfixedArray(i -> pair(0, 0), 2)),
        row("00000002 ________ 4000000000000000 c000000000000000", reals(2, -2), reals()),
        row(
            "00000002 00000001 61______ 00000002 6263",
            F.createHLAvariableArray(
                null, F.createHLAASCIIstring("a"), F.createHLAASCIIstring("bc")),
            F.createHLAvariableArray(i -> F.createHLAASCIIstring())),
        // An empty array of doubles still starts on 8.
        row(
            "01______________ 00000000 02",
            fields(octet(1), reals(), octet(2)),
            fields(octet(0), reals(7), octet(0))),
        row(
            "00000001 ________ 00000001 ________ 4000000000000000",
            F.createHLAvariableArray(i -> reals(), reals(2)),
            F.createHLAvariableArray(i -> reals())),
        // The octet is padded as far as the other alternative, a double, would be.
        row("01______________ 09", variant(1, 9), variant(2, 0)),
        row("02______________ 4000000000000000", variant(2, 2), variant(1, 0)),
        row("03", variant(3, 0), variant(1, 0)),
        row(
            "05______________ 03 06",
            fields(octet(5), variant(3, 0), octet(6)),
            fields(octet(0), variant(1, 0), octet(0))));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void encodesTheStandardsBytesEvenOverOldOnes(String hex, DataElement value) {
    byte[] expected = bytes(hex.replace('_', '0'));
    assertThat(value.toByteArray()).isEqualTo(expected);

    byte[] dirty = new byte[expected.length];
    Arrays.fill(dirty, (byte) 0x55);
    value.encode(new ByteWrapper(dirty));
    assertThat(dirty).isEqualTo(expected);

    assertThatThrownBy(() -> value.encode(new ByteWrapper(expected.length - 1)))
        .isInstanceOf(EncoderException.class);
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void decodesThemWhateverThePaddingHolds(String hex, DataElement value, DataElement blank)
      throws Exception {
    assertThat(blank).isNotEqualTo(value);
    ByteWrapper in = new ByteWrapper(bytes(hex.replace('_', 'f') + "77"));
    blank.decode(in);
    assertThat(blank).isEqualTo(value).hasSameHashCodeAs(value);
    assertThat(in.remaining()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void refusesEveryShorterInput(String hex, DataElement unused, DataElement blank) {
    byte[] whole = bytes(hex.replace('_', '0'));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> blank.decode(part)).isInstanceOf(DecoderException.class);
    }
    assertThatThrownBy(() -> blank.decode((byte[]) null)).isInstanceOf(DecoderException.class);
  }

  @Test
  void refusesFalseCountsWithoutAllocating() {
    List<DataElement> counted =
        List.of(
            F.createHLAASCIIstring(),
            F.createHLAunicodeString(),
            F.createHLAopaqueData(),
            reals(),
            F.createHLAvariableArray(i -> fields()));
    for (DataElement element : counted) {
      for (String count : List.of("7fffffff", "40000000", "80000000", "ffffffff")) {
        assertThatThrownBy(() -> element.decode(bytes(count + "00000000")))
            .isInstanceOf(DecoderException.class)
            .hasMessageContaining("at 0 has the count");
      }
    }
  }

  @Test
  void namesTheValueThatItsTypeCannotHold() {
    assertThatThrownBy(
            () -> fields(octet(0), F.createHLAboolean()).decode(bytes("00000000 00000002")))
        .isInstanceOf(DecoderException.class)
        .hasMessage("The HLAboolean at 4 is 2, not 0 or 1");
    assertThatThrownBy(() -> F.createHLAASCIIstring("5 €").toByteArray())
        .isInstanceOf(EncoderException.class)
        .hasMessageContaining("U+20AC, at index 2");
  }

  @Test
  void alignsFromTheStartOfTheWrapper() {
    ByteWrapper out = new ByteWrapper(new byte[9], 1);
    octet(1).encode(out);
    F.createHLAinteger32BE(2).encode(out);
    assertThat(out.array()).isEqualTo(bytes("00 01000000 00000002"));
  }

  @Test
  void typesOfTheSameSizeStayApart() {
    assertThat((DataElement) F.createHLAinteger32BE(1))
        .isNotEqualTo(F.createHLAinteger32LE(1))
        .isNotInstanceOf(HLAinteger32LE.class)
        .hasToString("HLAinteger32BE<1>");
  }

  @Test
  void aVariableArrayGrowsThroughItsFactory() {
    HLAvariableArray<HLAoctet> array = F.createHLAvariableArray(EncodingTest::octet, octet(9));
    array.resize(3);
    array.addElement(octet(7));
    assertThat(array).containsExactly(octet(9), octet(1), octet(2), octet(7));
    array.resize(1);
    assertThat(array).containsExactly(octet(9));
    assertThat(F.createHLAopaqueData(new byte[] {4, 5})).containsExactly((byte) 4, (byte) 5);
  }

  @Test
  void aVariantIsFoundAfterItsKeyWasDecodedInto() throws Exception {
    HLAoctet first = octet(1);
    HLAvariantRecord<HLAoctet> variant = F.createHLAvariantRecord(first);
    variant.setVariant(first, octet(0));
    variant.setVariant(octet(2), F.createHLAASCIIchar());
    variant.decode(bytes("02 41"));
    assertThat(variant.getValue()).isEqualTo(F.createHLAASCIIchar((byte) 'A'));
    variant.decode(bytes("01 07"));
    assertThat(variant.getValue()).isEqualTo(octet(7));
  }

  @Test
  void aTypeMayHoldArraysOfItself() throws Exception {
    byte[] rootWithOneLeftLeaf =
        bytes(
            "00000001 00000000 00000000 00000000 00000000 00000000 4000000000000000 00000000 00000000 c000000000000000");
    HLAfixedRecord tree = tree();
    tree.decode(rootWithOneLeftLeaf);
    assertThat(tree.get(2)).isEqualTo(real(-2));
    assertThat(tree.toByteArray()).isEqualTo(rootWithOneLeftLeaf);

    byte[] endless = bytes("0000000100000000".repeat(100_000));
    assertThatThrownBy(() -> tree().decode(endless))
        .isInstanceOf(DecoderException.class)
        .hasMessageContaining("limit");
    tree().decode(rootWithOneLeftLeaf);
  }

  private static HLAfixedRecord tree() {
    return fields(
        F.createHLAvariableArray(i -> tree()), F.createHLAvariableArray(i -> tree()), real(0));
  }

  private static Arguments row(String hex, DataElement value, DataElement blank) {
    return Arguments.of(hex, value, blank);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private static HLAoctet octet(int value) {
    return F.createHLAoctet((byte) value);
  }

  private static HLAfloat64BE real(double value) {
    return F.createHLAfloat64BE(value);
  }

  private static HLAfixedRecord pair(int integer, int octet) {
    return fields(F.createHLAinteger32BE(integer), octet(octet));
  }

  private static HLAfixedRecord fields(DataElement... fields) {
    HLAfixedRecord result = F.createHLAfixedRecord();
    Arrays.stream(fields).forEach(result::add);
    return result;
  }

  private static HLAvariableArray<HLAfloat64BE> reals(double... values) {
    HLAvariableArray<HLAfloat64BE> array = F.createHLAvariableArray(i -> real(0));
    Arrays.stream(values).forEach(value -> array.addElement(real(value)));
    return array;
  }

  /** 1 selects an octet, 2 a double, and 3 nothing. */
  private static HLAvariantRecord<HLAoctet> variant(int discriminant, int value) {
    HLAvariantRecord<HLAoctet> variant = F.createHLAvariantRecord(octet(0));
    variant.setVariant(octet(1), octet(value));
    variant.setVariant(octet(2), real(value));
    variant.setDiscriminant(octet(discriminant));
    return variant;
  }
}
