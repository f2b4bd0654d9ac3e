package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAunicodeString;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A count, then that many characters of one or two bytes each. Null is taken as empty. */
abstract class Text extends Element {
  private final int bytesPerChar;
  private String value;

  Text(int bytesPerChar, @Nullable String value) {
    this.bytesPerChar = bytesPerChar;
    this.value = Objects.requireNonNullElse(value, "");
  }

  public String getValue() {
    return value;
  }

  public void setValue(@Nullable String value) {
    this.value = Objects.requireNonNullElse(value, "");
  }

  @Override
  public int getOctetBoundary() {
    return Integer.BYTES;
  }

  @Override
  public int getEncodedLength() {
    return Math.toIntExact(Integer.BYTES + (long) bytesPerChar * value.length());
  }

  // Unit by unit: a charset would replace what it cannot map, such as half a surrogate pair.
  @Override
  void write(ByteWrapper out) {
    out.verify(getEncodedLength());
    out.putInt(value.length());
    for (int i = 0; i < value.length(); i++) {
      char unit = value.charAt(i);
      if (bytesPerChar == 2) {
        out.put(unit >> Byte.SIZE);
      } else if (unit > 0xFF) {
        throw new EncoderException(
            "An HLAASCIIstring cannot hold U+%04X, at index %d".formatted(value.codePointAt(i), i));
      }
      out.put(unit);
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    char[] units = new char[readCount(in, bytesPerChar)];
    for (int i = 0; i < units.length; i++) {
      int high = bytesPerChar == 2 ? in.get() << Byte.SIZE : 0;
      units[i] = (char) (high | in.get());
    }
    value = new String(units);
  }

  @Override
  Object content() {
    return value;
  }

  static final class Ascii extends Text implements HLAASCIIstring {
    Ascii(@Nullable String value) {
      super(1, value);
    }
  }

  static final class Unicode extends Text implements HLAunicodeString {
    Unicode(@Nullable String value) {
      super(2, value);
    }
  }
}
