package tactus.core.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tactus.core.federation.Environment;

/** A clock that moves only when told, and saves and a log that a test can look into. */
public final class TestEnvironment implements Environment {
  public final Map<String, byte[]> saves = new HashMap<>();
  public final List<String> warnings = new ArrayList<>();
  public final List<String> serviceReports = new ArrayList<>();
  public long nanos;
  public boolean diskIsFull;

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public long overdueNanos() {
    return 10_000_000_000L;
  }

  @Override
  public void writeSave(String federation, String label, byte[] contents) throws IOException {
    if (diskIsFull) {
      throw new IOException("the disk is full");
    }
    saves.put(label, contents);
  }

  @Override
  public byte[] readSave(String federation, String label) {
    return saves.get(label);
  }

  @Override
  public void writeServiceReport(String federation, String federate, String line)
      throws IOException {
    if (diskIsFull) {
      throw new IOException("the disk is full");
    }
    serviceReports.add(line);
  }

  @Override
  public void note(String event) {}

  @Override
  public void warn(String fault) {
    warnings.add(fault);
  }
}
