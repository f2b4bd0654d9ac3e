package tactus.exec.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordFileTest {
  @TempDir Path folder;

  @Test
  void passwordsAreKeptHashedAndPrivateAndSurviveAnEditor() throws IOException {
    Path file = folder.resolve("passwords");
    PasswordFile.add(file, "first secret", 10);
    PasswordFile.add(file, "caf\u00e9 au lait", 10);
    String text = Files.readString(file);
    assertThat(text).startsWith("format 1\npbkdf2-sha256 10 ").doesNotContain("secret");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));

    Files.writeString(
        file, "\ufeff# ours\r\n" + text.replace("\n", " \r\n"), StandardCharsets.UTF_16LE);

    PasswordFile passwords = PasswordFile.read(file);
    assertThat(
            Stream.of("first secret", "cafe\u0301 au lait", "First secret", "")
                .map(passwords::accepts))
        .containsExactly(true, true, false, false);
  }

  /** The hash is that of Python's hashlib for the same salt. This line is never made again. */
  @Test
  void aFileOfFormat1StillOpens() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("passwords"),
            "format 1\npbkdf2-sha256 1000 AAECAwQFBgcICQoLDA0ODw== BMM+2dChHJ08jvZzI01cu+RhUTAJqDHgYJFfx3n7t5s=\n");

    assertThat(PasswordFile.read(file).accepts("open sesame")).isTrue();
  }

  @Test
  void aBinaryFileIsRefusedByNameAndNotAddedTo() throws IOException {
    byte[] keyStore = {(byte) 0xfe, (byte) 0xed, (byte) 0xfe, (byte) 0xed, 0, 0, 0, 2};
    Path file = Files.write(folder.resolve("passwords"), keyStore);

    assertThatThrownBy(() -> PasswordFile.add(file, "another one", 10))
        .hasMessage(file + ": this is a Java key store, not text");
    assertThat(file).hasBinaryContent(keyStore);
  }

  @Test
  void aPasswordInClearIsRefusedUnquotedAndItsFileIsNotAddedTo() throws IOException {
    Path file = Files.writeString(folder.resolve("passwords"), "\nhunter2hunter2\n");

    assertThatThrownBy(() -> PasswordFile.add(file, "another one", 10))
        .hasMessageStartingWith(file + ": line 2 is no hashed password")
        .hasMessageNotContaining("hunter2");
    assertThat(file).hasContent("\nhunter2hunter2\n");
  }
}
