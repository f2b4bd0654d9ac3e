package tactus.emulator.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams that are independent of each other, and the same on every machine. */
public final class Streams {
  private Streams() {}

  public static UniformRandomProvider of(long seed, int replication, String name) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest((seed + " " + replication + " " + name).getBytes(UTF_8));
      LongBuffer words = ByteBuffer.wrap(digest).asLongBuffer();
      return new XoShiRo256PlusPlus(words.get(), words.get(), words.get(), words.get());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
