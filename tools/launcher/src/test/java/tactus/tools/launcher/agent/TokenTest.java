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

    assertThat(Token.read(file).derive("x"))
        .isEqualTo(Token.of("0123456789abcdef", "").derive("x"));
  }

  @Test
  void aShortTokenIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> Token.of("secret", "here"))
        .hasMessage("the token in here must be one line of at least 16 characters");
  }
}
