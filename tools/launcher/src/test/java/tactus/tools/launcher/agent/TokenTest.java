package tactus.tools.launcher.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenTest {
  @TempDir Path folder;

  @Test
  void agentsThatStartTogetherMakeOnePrivateToken() throws Exception {
    Path file = folder.resolve("new/token");
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Callable<Boolean> create = () -> Token.createIfMissing(file);

    List<Future<Boolean>> made = threads.invokeAll(Collections.nCopies(8, create));

    threads.shutdown();
    assertThat(made).filteredOn(call -> assertDoesNotThrow(() -> call.get())).hasSize(1);
    assertThat(Files.readString(file)).matches("\\p{XDigit}{32}\n");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(file.getParent().toFile().list()).containsExactly("token");
  }

  @Test
  void aTokenSavedOnWindowsIsTheSameToken() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("token"), "\ufeff0123456789abcdef\r\n", StandardCharsets.UTF_16LE);

    assertThat(Token.read(file).hmac("x")).isEqualTo(Token.of("0123456789abcdef", "").hmac("x"));
  }

  @Test
  void aTokenInACodePageOrOfRandomBytesIsRead() throws IOException {
    Path file = folder.resolve("token");
    for (String token : List.of("sm\u00f6rg\u00e5s och kaffe", "x\1\2\3\4\5\u00ff0123456789")) {
      Files.writeString(file, token, StandardCharsets.ISO_8859_1);

      assertThat(Token.read(file).hmac("x")).isEqualTo(Token.of(token, "").hmac("x"));
    }
  }

  @Test
  void aShortTokenIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> Token.of("secret", "here"))
        .hasMessage("the token in here must be one line of at least 16 characters");
  }
}
