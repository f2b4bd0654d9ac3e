package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tactus.tools.launcher.agent.Token;

/** Where {@code agent} and {@code bench} find their token. */
final class TokenOption {
  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "The token that agents and their coordinator share (default: the variable "
              + Token.VARIABLE
              + ", else ~/.tactus/token).")
  private @Nullable Path given;

  Optional<Path> given() {
    return Optional.ofNullable(given);
  }

  /** The file that holds the token; empty if the environment does. */
  Optional<Path> file() {
    if (given == null && !System.getenv().getOrDefault(Token.VARIABLE, "").isEmpty()) {
      return Optional.empty();
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return Optional.of(given != null ? given : Path.of(home, ".tactus", "token"));
  }

  Token read() throws IOException {
    Optional<Path> file = file();
    if (file.isEmpty()) {
      return Token.of(System.getenv().getOrDefault(Token.VARIABLE, ""), Token.VARIABLE);
    } else if (!Files.exists(file.get())) {
      throw new IOException(
          "there is no token in %s; copy an agent's there, set %s, or give --ssh"
              .formatted(file.get(), Token.VARIABLE));
    }
    return Token.read(file.get());
  }
}
