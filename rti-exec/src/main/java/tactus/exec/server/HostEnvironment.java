package tactus.exec.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.federation.Environment;
import tactus.core.federation.MulticastGroups;
import tactus.exec.save.SaveStore;

/** The real clock, chance, store and log, for the federations of one executive. */
record HostEnvironment(
    SaveStore store, long queueLimitBytes, long overdueNanos, @Nullable MulticastGroups multicast)
    implements Environment {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public long newMulticastToken() {
    return multicast == null ? 0 : new SecureRandom().nextLong();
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
  public void writeServiceReport(String federation, String federate, String line)
      throws IOException {
    Path file = store.reportFile(federation, federate);
    if (file == null) {
      Environment.super.writeServiceReport(federation, federate, line);
    } else {
      Files.write(
          file,
          (line + "\n").getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  @Override
  public String serviceReportFile(String federation, String federate) {
    Path file = store.reportFile(federation, federate);
    return file == null
        ? Environment.super.serviceReportFile(federation, federate)
        : file.toAbsolutePath().toString();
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
