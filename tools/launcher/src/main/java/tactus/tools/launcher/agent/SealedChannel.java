package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Messages under AES-GCM, with a key for each direction and each numbered. So nobody on the path
 * can read, alter, add, drop or repeat one unnoticed.
 *
 * <p>One thread may send while another receives.
 */
public final class SealedChannel {
  /** Well above the longest message, which is a batch of trace rows. */
  private static final int MAX_FRAME_BYTES = 8 << 20;

  private static final int TAG_BITS = 128;
  private static final int NONCE_BYTES = 12;

  private final Pipe pipe;
  private final Direction outward;
  private final Direction inward;

  SealedChannel(Pipe pipe, byte[] sendKey, byte[] receiveKey) throws IOException {
    this.pipe = pipe;
    this.outward = new Direction(Cipher.ENCRYPT_MODE, sendKey);
    this.inward = new Direction(Cipher.DECRYPT_MODE, receiveKey);
  }

  void send(String message) throws IOException {
    byte[] sealed = outward.apply(message.getBytes(UTF_8));
    pipe.out()
        .write(
            ByteBuffer.allocate(Integer.BYTES + sealed.length)
                .putInt(sealed.length)
                .put(sealed)
                .array());
    pipe.out().flush();
  }

  String receive() throws IOException {
    int length = ByteBuffer.wrap(read(Integer.BYTES)).getInt();
    if (length < TAG_BITS / Byte.SIZE || length > MAX_FRAME_BYTES) {
      throw new ProtocolException("a message was damaged on its way");
    }
    return new String(inward.apply(read(length)), UTF_8);
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes = pipe.in().readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("it closed the connection");
    }
    return bytes;
  }

  void close() {
    pipe.close();
  }

  private static final class Direction {
    private final int mode;
    private final SecretKeySpec key;
    private final Cipher cipher;
    private long number;

    Direction(int mode, byte[] key) throws IOException {
      this.mode = mode;
      this.key = new SecretKeySpec(key, "AES");
      try {
        this.cipher = Cipher.getInstance("AES/GCM/NoPadding");
      } catch (GeneralSecurityException e) {
        throw new IOException("this Java has no AES-GCM", e);
      }
    }

    byte[] apply(byte[] bytes) throws IOException {
      try {
        byte[] nonce = ByteBuffer.allocate(NONCE_BYTES).putLong(number++).array();
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
        return cipher.doFinal(bytes);
      } catch (GeneralSecurityException e) {
        throw new IOException("a message was damaged on its way", e);
      }
    }
  }
}
