package tactus.exec.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * The passwords that let a client in, as salted hashes. After a line {@code format 1}, each line is
 * {@code pbkdf2-sha256 ITERATIONS SALT HASH}, with both in Base64; {@code #} starts a comment.
 */
public final class PasswordFile {
  public static final int MAX_PASSWORD_LENGTH = 1024;

  private static final String FORMAT = "format 1";
  private static final String SCHEME = "pbkdf2-sha256";
  private static final int ITERATIONS = 600_000;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)" + SCHEME + "\\s+([1-9][0-9]{0,7})\\s+([a-z0-9+/]{22}==)\\s+([a-z0-9+/]{43}=)");

  private record Entry(int iterations, String salt, String hash) {}

  private final List<Entry> entries;

  private PasswordFile(List<Entry> entries) {
    this.entries = entries;
  }

  public static PasswordFile read(Path file) throws IOException {
    return new PasswordFile(SmallFiles.read(file, PasswordFile::entriesOf));
  }

  /** No message quotes a line, which may be a password that someone wrote there in clear. */
  private static List<Entry> entriesOf(String text) throws IOException {
    List<Entry> entries = new ArrayList<>();
    int number = 0;
    for (String whole : text.lines().toList()) {
      number++;
      String line = whole.replaceFirst("(?s)#.*", "").strip();
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        entries.add(new Entry(Integer.parseInt(entry.group(1)), entry.group(2), entry.group(3)));
      } else if (line.matches("(?i)format\\s+[0-9]+") && !line.matches("(?i)format\\s+1")) {
        throw new IOException("line " + number + ": this Tactus reads only " + FORMAT);
      } else if (!line.isEmpty() && !line.matches("(?i)format\\s+1")) {
        throw new IOException(
            "line " + number + " is no hashed password; 'tactus password FILE' writes one");
      }
    }
    if (entries.isEmpty()) {
      throw new IOException("it has no password; 'tactus password FILE' adds one");
    }
    return entries;
  }

  /** Adds a password to a file, which is made for its owner alone if it is missing. */
  public static void add(Path file, String password) throws IOException {
    add(file, password, ITERATIONS);
  }

  /** The same with another cost. Fewer iterations than the default make guessing quicker. */
  public static void add(Path file, String password, int iterations) throws IOException {
    String text = FORMAT;
    if (Files.exists(file) && Files.size(file) > 0) {
      // Read as passwords first, so that no other file is added to by mistake.
      read(file);
      text = SmallFiles.read(file, old -> old).strip();
    }
    byte[] random = new byte[SALT_BYTES];
    new SecureRandom().nextBytes(random);
    String salt = Base64.getEncoder().encodeToString(random);
    Path draft =
        Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".passwords", "");
    try {
      Files.writeString(
          draft,
          "%s\n%s %s %s %s\n"
              .formatted(text, SCHEME, iterations, salt, hash(password, salt, iterations)));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Takes some tenths of a second for each password in the file. */
  public boolean accepts(String password) {
    return password.length() <= MAX_PASSWORD_LENGTH
        && entries.stream()
            .anyMatch(
                entry ->
                    MessageDigest.isEqual(
                        entry.hash().getBytes(UTF_8),
                        hash(password, entry.salt(), entry.iterations()).getBytes(UTF_8)));
  }

  private static String hash(String password, String salt, int iterations) {
    // Systems differ in whether an accented letter is one character or two.
    char[] letters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
    try {
      PBEKeySpec spec =
          new PBEKeySpec(letters, Base64.getDecoder().decode(salt), iterations, HASH_BITS);
      return Base64.getEncoder()
          .encodeToString(
              SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                  .generateSecret(spec)
                  .getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has PBKDF2", e);
    }
  }
}
