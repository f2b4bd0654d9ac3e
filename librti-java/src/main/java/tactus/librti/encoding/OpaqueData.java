package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAopaqueData;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A count, then that many bytes. The array is shared with the caller; null is taken as empty. */
final class OpaqueData extends Element implements HLAopaqueData {
  private byte[] value;

  OpaqueData(byte @Nullable [] value) {
    setValue(value);
  }

  @Override
  public byte[] getValue() {
    return value;
  }

  @Override
  public void setValue(byte @Nullable [] value) {
    this.value = value == null ? new byte[0] : value;
  }

  @Override
  public int size() {
    return value.length;
  }

  @Override
  public byte get(int index) {
    return value[index];
  }

  @Override
  public Iterator<Byte> iterator() {
    return IntStream.range(0, value.length).mapToObj(this::get).iterator();
  }

  @Override
  public int getOctetBoundary() {
    return Integer.BYTES;
  }

  @Override
  public int getEncodedLength() {
    return Math.addExact(Integer.BYTES, value.length);
  }

  @Override
  void write(ByteWrapper out) {
    out.putInt(value.length);
    out.put(value);
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    value = new byte[readCount(in, 1)];
    in.get(value);
  }

  @Override
  Object content() {
    return HexFormat.of().formatHex(value);
  }
}
