package tactus.exec.cli;

import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tactus.exec.access.PasswordFile;
import tactus.text.TextFiles;

/** {@code tactus password}. */
@Command(
    name = "password",
    description =
        "Adds a password, hashed, to a file for 'tactus exec --passwords'. It asks for the password, or reads a line of input.",
    footer = {"%nExample:", "  tactus password /etc/tactus/passwords"})
public final class PasswordCommand implements Callable<Integer> {
  private static final int MIN_LENGTH = 8;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "It is made if it is missing.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    try {
      String password = ask().strip();
      if (password.length() < MIN_LENGTH || password.length() > PasswordFile.MAX_PASSWORD_LENGTH) {
        throw new IOException(
            "a password must have "
                + MIN_LENGTH
                + " to "
                + PasswordFile.MAX_PASSWORD_LENGTH
                + " characters");
      }
      PasswordFile.add(file, password);
      err.println(
          "Added the password to " + file + ". An executive reads the file when it starts.");
      return ExitCode.OK;
    } catch (FileSystemException e) {
      err.println("tactus password: cannot write " + file + "; is its folder there, and writable?");
    } catch (IOException e) {
      err.println("tactus password: " + e.getMessage());
    }
    return ExitCode.SOFTWARE;
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell a terminal.
  private static String ask() throws IOException {
    Console console = System.console();
    if (console == null) {
      return TextFiles.readSecret(System.in, "the input").lines().findFirst().orElse("");
    }
    char[] first = console.readPassword("Password: ");
    if (first == null || !Arrays.equals(first, console.readPassword("Again: "))) {
      throw new IOException("the two differ");
    }
    return new String(first);
  }
}
