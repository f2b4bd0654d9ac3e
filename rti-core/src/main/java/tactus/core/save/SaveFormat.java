package tactus.core.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import tactus.core.saved.SavedFederation;
import tactus.core.wire.BigEndian;

/**
 * The bytes of a save: a mark, the format's version, a CRC-32C of the rest, and a {@link
 * SavedFederation}.
 */
public final class SaveFormat {
  public static final int VERSION = 1;

  /**
   * The version of a save with a sealed topology. A release that knows no seals must refuse it, or
   * it could deliver messages into a federate's past.
   */
  public static final int SEALED_VERSION = 2;

  private static final byte[] MARK = "TACTUSSV".getBytes(UTF_8);
  private static final int HEADER_SIZE = MARK.length + 2 * Integer.BYTES;

  private SaveFormat() {}

  public static byte[] encode(SavedFederation saved) {
    byte[] body = saved.toByteArray();
    return ByteBuffer.allocate(HEADER_SIZE + body.length)
        .put(MARK)
        .putInt(saved.hasTopology() ? SEALED_VERSION : VERSION)
        .putInt(checksum(body, 0))
        .put(body)
        .array();
  }

  /** Reads a save, or throws with what is wrong with it. */
  public static SavedFederation decode(byte[] bytes) throws IOException {
    if (bytes.length < HEADER_SIZE || !Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length)) {
      throw new IOException("the file is not a Tactus save, or its start is damaged");
    }
    int version = BigEndian.getInt(bytes, MARK.length);
    if (version != VERSION && version != SEALED_VERSION) {
      throw new IOException(
          "the file is of format version "
              + version
              + ", and this Tactus reads only versions "
              + VERSION
              + " and "
              + SEALED_VERSION);
    }
    if (BigEndian.getInt(bytes, MARK.length + Integer.BYTES) != checksum(bytes, HEADER_SIZE)) {
      throw new IOException("the file is damaged: its checksum does not match");
    }
    return SavedFederation.parser().parseFrom(bytes, HEADER_SIZE, bytes.length - HEADER_SIZE);
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, bytes.length - from);
    return (int) crc.getValue();
  }
}
