package tactus.core.model;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Frames an encoded form: a letter for its kind, its version, the body, and a CRC-32 of it all. */
public record Envelope(char kind, int version) {
  private static final int HEADER_BYTES = 2;

  /** Writes what an envelope holds. */
  public interface Body {
    void writeTo(CodedOutputStream out) throws IOException;
  }

  public byte[] seal(Body body) {
    var bytes = new ByteArrayOutputStream();
    bytes.write(kind);
    bytes.write(version);
    try {
      CodedOutputStream out = CodedOutputStream.newInstance(bytes);
      body.writeTo(out);
      out.writeFixed32NoTag(0);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] sealed = bytes.toByteArray();
    ByteBuffer.wrap(sealed).putInt(sealed.length - Integer.BYTES, checksum(sealed));
    return sealed;
  }

  /** Returns the body, or throws with the reason why it cannot be trusted. */
  public CodedInputStream open(byte[] sealed) throws IOException {
    int end = sealed.length - Integer.BYTES;
    if (end < HEADER_BYTES || sealed[0] != kind) {
      throw new IOException("it is cut short, or is something else");
    }
    if (sealed[1] != version) {
      throw new IOException(
          "it has format version " + (sealed[1] & 0xFF) + ", and this release reads " + version);
    }
    if (ByteBuffer.wrap(sealed).getInt(end) != checksum(sealed)) {
      throw new IOException("it is damaged: the checksum is wrong");
    }
    return CodedInputStream.newInstance(sealed, HEADER_BYTES, end - HEADER_BYTES);
  }

  private static int checksum(byte[] sealed) {
    var crc = new CRC32();
    crc.update(sealed, 0, sealed.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
