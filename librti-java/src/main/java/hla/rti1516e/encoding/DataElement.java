package hla.rti1516e.encoding;

/** A mutable value that encodes and decodes itself by the rules of IEEE 1516.2. */
public interface DataElement {
  /** Skips to the octet boundary and reads the value. */
  void decode(ByteWrapper byteWrapper) throws DecoderException;

  /** Reads the value from the start of the bytes. */
  void decode(byte[] bytes) throws DecoderException;

  /** Pads the wrapper to the octet boundary and writes the value. */
  void encode(ByteWrapper byteWrapper) throws EncoderException;

  /** Returns the size of the encoding in bytes, without any padding before it. */
  int getEncodedLength();

  /** Returns the number of bytes on a multiple of which the encoding starts. */
  int getOctetBoundary();

  byte[] toByteArray() throws EncoderException;
}
