package tactus.librti.encoding;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAASCIIchar;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAbyte;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat32LE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAfloat64LE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger16LE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger32LE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAinteger64LE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAoctetPairBE;
import hla.rti1516e.encoding.HLAoctetPairLE;
import hla.rti1516e.encoding.HLAunicodeChar;

/** A class for each type of fixed size, so that {@code instanceof} tells them apart. */
final class Scalars {
  private Scalars() {}

  static final class AsciiChar extends Scalar.OfByte implements HLAASCIIchar {
    AsciiChar(byte value) {
      super(value);
    }
  }

  static final class OneByte extends Scalar.OfByte implements HLAbyte {
    OneByte(byte value) {
      super(value);
    }
  }

  static final class Octet extends Scalar.OfByte implements HLAoctet {
    Octet(byte value) {
      super(value);
    }
  }

  static final class UnicodeChar extends Scalar.OfShort implements HLAunicodeChar {
    UnicodeChar(short value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class OctetPairBE extends Scalar.OfShort implements HLAoctetPairBE {
    OctetPairBE(short value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class OctetPairLE extends Scalar.OfShort implements HLAoctetPairLE {
    OctetPairLE(short value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class Integer16BE extends Scalar.OfShort implements HLAinteger16BE {
    Integer16BE(short value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class Integer16LE extends Scalar.OfShort implements HLAinteger16LE {
    Integer16LE(short value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class Integer32BE extends Scalar.OfInt implements HLAinteger32BE {
    Integer32BE(int value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class Integer32LE extends Scalar.OfInt implements HLAinteger32LE {
    Integer32LE(int value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class Integer64BE extends Scalar.OfLong implements HLAinteger64BE {
    Integer64BE(long value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class Integer64LE extends Scalar.OfLong implements HLAinteger64LE {
    Integer64LE(long value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class Float32BE extends Scalar.OfFloat implements HLAfloat32BE {
    Float32BE(float value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class Float32LE extends Scalar.OfFloat implements HLAfloat32LE {
    Float32LE(float value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class Float64BE extends Scalar.OfDouble implements HLAfloat64BE {
    Float64BE(double value) {
      super(BIG_ENDIAN, value);
    }
  }

  static final class Float64LE extends Scalar.OfDouble implements HLAfloat64LE {
    Float64LE(double value) {
      super(LITTLE_ENDIAN, value);
    }
  }

  static final class TruthValue extends Scalar implements HLAboolean {
    TruthValue(boolean value) {
      super(Integer.BYTES, BIG_ENDIAN, value ? 1 : 0);
    }

    @Override
    public boolean getValue() {
      return bits == 1;
    }

    @Override
    public void setValue(boolean value) {
      bits = value ? 1 : 0;
    }

    @Override
    void read(ByteWrapper in) throws DecoderException {
      int value = in.getInt();
      if (value != 0 && value != 1) {
        throw falseInput(in, Integer.BYTES, "is " + value + ", not 0 or 1");
      }
      bits = value;
    }

    @Override
    Object content() {
      return getValue();
    }
  }
}
