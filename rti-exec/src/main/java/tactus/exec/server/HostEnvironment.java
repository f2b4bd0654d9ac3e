package tactus.exec.server;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.federation.Environment;
import tactus.exec.save.SaveStore;

/** The real clock, store and log, for the federations of one executive. */
record HostEnvironment(SaveStore store) implements Environment {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void writeSave(String federation, String label, byte[] contents) throws IOException {
    store.write(federation, label, contents);
    note(
        "the save '"
            + label
            + "' of '"
            + federation
            + "' is in "
            + store.placeOf(federation, label));
  }

  @Override
  public byte @Nullable [] readSave(String federation, String label) throws IOException {
    note(
        "seeking the save '"
            + label
            + "' of '"
            + federation
            + "' in "
            + store.placeOf(federation, label));
    return store.read(federation, label);
  }

  @Override
  public void note(String event) {
    LOG.info("{}", LogText.oneLine(event));
  }

  @Override
  public void warn(String fault) {
    LOG.warn("{}", LogText.oneLine(fault));
  }
}
