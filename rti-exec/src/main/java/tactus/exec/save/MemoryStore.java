package tactus.exec.save;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Saves that last as long as the executive does. */
public final class MemoryStore implements SaveStore {
  private final Map<List<String>, byte[]> saves = new ConcurrentHashMap<>();

  @Override
  public void write(String federation, String label, byte[] contents) {
    saves.put(List.of(federation, label), contents);
  }

  @Override
  public byte @Nullable [] read(String federation, String label) {
    return saves.get(List.of(federation, label));
  }

  @Override
  public String placeOf(String federation, String label) {
    return "memory only; start the executive with --data DIR to keep saves";
  }
}
