package tactus.tools.reports;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tactus.emulator.input.Failures;

/** Files that take the place of an earlier run's only when the whole run has succeeded. */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final Map<Path, Path> drafts = new ConcurrentHashMap<>();

  public OutputFolder(Path folder) throws IOException {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IOException("cannot make the folder " + folder + ": " + Failures.reason(e), e);
    }
  }

  public Writer open(String name) throws IOException {
    Path draft = folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
    drafts.put(draft, folder.resolve(name));
    try {
      return Files.newBufferedWriter(draft);
    } catch (IOException e) {
      throw new IOException("cannot write in " + folder + ": " + Failures.reason(e), e);
    }
  }

  public void write(String name, String text) throws IOException {
    try (Writer out = open(name)) {
      out.write(text);
    }
  }

  public void commit() throws IOException {
    for (var entry : drafts.entrySet()) {
      Files.move(entry.getKey(), entry.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Removes what has not been committed. Any thread may call it. */
  @Override
  public void close() {
    drafts.keySet().forEach(draft -> draft.toFile().delete());
  }
}
