package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import tactus.emulator.input.Failures;
import tactus.text.TextFiles;

/** The secret that a coordinator and its agents share. It is never sent, only used as a key. */
public final class Token {
  public static final String VARIABLE = "TACTUS_TOKEN";

  /** Whoever poses as an agent gets a proof to try guesses against, so a token must be long. */
  private static final int MIN_LENGTH = 16;

  private static final int MAX_FILE_BYTES = 4096;
  private static final int RANDOM_BYTES = 16;
  private static final String ALGORITHM = "HmacSHA256";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String secret;
  private final String origin;

  private Token(String secret, String origin) {
    this.secret = secret;
    this.origin = origin;
  }

  /** Takes {@code text} without the space around it. {@code origin} says where it was found. */
  public static Token of(String text, String origin) throws IOException {
    String secret = text.strip();
    if (secret.length() < MIN_LENGTH || secret.lines().count() > 1) {
      throw new IOException(
          "the token in %s must be one line of at least %s characters"
              .formatted(origin, MIN_LENGTH));
    }
    return new Token(secret, origin);
  }

  public static Token read(Path file) throws IOException {
    // A token that is pasted from a web page may come with no-break spaces.
    return of(TextFiles.readSecret(file, MAX_FILE_BYTES).replace('\u00a0', ' '), file.toString());
  }

  /** Gives 128 random bits as text. */
  public static String randomText() {
    byte[] bytes = new byte[RANDOM_BYTES];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /**
   * Writes a new token that only its owner may read, unless {@code file} exists.
   *
   * @return whether this call made the file
   */
  public static boolean createIfMissing(Path file) throws IOException {
    if (Files.exists(file)) {
      return false;
    }
    try {
      Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Path draft = Files.createTempFile(folder, ".token", "");
      try {
        Files.writeString(draft, randomText() + "\n");
        // Agents that share a folder may start together. Unlike a move, a link never replaces.
        Files.createLink(file, draft);
        return true;
      } catch (FileAlreadyExistsException lostTheRace) {
        return false;
      } finally {
        Files.delete(draft);
      }
    } catch (IOException e) {
      throw new IOException("cannot write a token to " + file + ": " + Failures.reason(e), e);
    }
  }

  /** Where it was found, for messages. */
  public String origin() {
    return origin;
  }

  /** 256 bits that only a holder of this token can compute from {@code text}. */
  byte[] hmac(String text) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
      return mac.doFinal(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has " + ALGORITHM, e);
    }
  }
}
