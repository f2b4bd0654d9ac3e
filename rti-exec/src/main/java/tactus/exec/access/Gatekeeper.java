package tactus.exec.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords on a thread of its own, as hashing one takes long. After a failure, every
 * attempt from that address waits, even with the right password. Otherwise a guesser would know
 * from the delay alone that a guess was wrong.
 */
public final class Gatekeeper implements AutoCloseable {
  private final PasswordFile passwords;
  private final GuessDelays delays = new GuessDelays();
  private final byte[] pepper = new byte[32];

  /**
   * Quick digests of the passwords that have proved right, so that many federates can start at
   * once.
   */
  private final Set<String> proven = new HashSet<>();

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new DefaultThreadFactory("tactus-passwords", true));

  public Gatekeeper(PasswordFile passwords) {
    this.passwords = passwords;
    new SecureRandom().nextBytes(pepper);
  }

  /**
   * Tells {@code then} whether a password is right, unless the answer is no longer {@code wanted}
   * by then.
   */
  public void check(
      InetAddress address,
      @Nullable String password,
      BooleanSupplier wanted,
      Consumer<Boolean> then) {
    later(0, () -> attempt(address, password, wanted, then));
  }

  private void attempt(
      InetAddress address,
      @Nullable String password,
      BooleanSupplier wanted,
      Consumer<Boolean> then) {
    if (!wanted.getAsBoolean()) {
      return;
    }
    long wait = delays.waitNanos(address, System.nanoTime());
    if (password == null) {
      then.accept(false);
    } else if (wait > 0) {
      later(wait, () -> attempt(address, password, wanted, then));
    } else if (isRight(password)) {
      then.accept(true);
    } else {
      later(delays.onFailure(address, System.nanoTime()), () -> then.accept(false));
    }
  }

  private boolean isRight(String password) {
    String digest = digestOf(password);
    if (!proven.contains(digest) && passwords.accepts(password)) {
      proven.add(digest);
    }
    return proven.contains(digest);
  }

  private String digestOf(String password) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(pepper);
      return HexFormat.of().formatHex(digest.digest(password.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private void later(long nanos, Runnable task) {
    var unused = thread.schedule(task, nanos, TimeUnit.NANOSECONDS);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
