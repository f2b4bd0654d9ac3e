package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A discriminant, then the alternative that it selects. The padding between them is the same for
 * every alternative: up to the strictest boundary among them all.
 */
final class VariantRecord<T extends DataElement> extends Element implements HLAvariantRecord<T> {
  /** By the discriminant's encoding, since the element itself changes when it is decoded into. */
  private final Map<ByteBuffer, DataElement> alternatives = new HashMap<>();

  private T discriminant;

  VariantRecord(T discriminant) {
    this.discriminant = discriminant;
  }

  @Override
  public T getDiscriminant() {
    return discriminant;
  }

  @Override
  public void setDiscriminant(T discriminant) {
    this.discriminant = discriminant;
  }

  /** Null says that the discriminant has no alternative. */
  @Override
  public void setVariant(T discriminant, @Nullable DataElement alternative) {
    if (alternative == null) {
      alternatives.remove(key(discriminant));
    } else {
      alternatives.put(key(discriminant), alternative);
    }
  }

  @Override
  public @Nullable DataElement getValue() {
    return alternatives.get(key(discriminant));
  }

  @Override
  public int getOctetBoundary() {
    return Math.max(discriminant.getOctetBoundary(), alternativesBoundary());
  }

  @Override
  public int getEncodedLength() {
    DataElement value = getValue();
    int length = discriminant.getEncodedLength();
    return value == null
        ? length
        : Math.addExact(aligned(length, alternativesBoundary()), value.getEncodedLength());
  }

  @Override
  void write(ByteWrapper out) {
    discriminant.encode(out);
    DataElement value = getValue();
    if (value != null) {
      pad(out, alternativesBoundary());
      value.encode(out);
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    discriminant.decode(in);
    DataElement value = getValue();
    if (value != null) {
      in.align(alternativesBoundary());
      value.decode(in);
    }
  }

  @Override
  Object content() {
    return Arrays.asList(discriminant, getValue());
  }

  private int alternativesBoundary() {
    return Sequence.strictestBoundary(alternatives.values());
  }

  private static ByteBuffer key(DataElement discriminant) {
    return ByteBuffer.wrap(discriminant.toByteArray());
  }
}
