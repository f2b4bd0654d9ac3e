package tactus.core.replay;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.federation.FederationSetup;
import tactus.core.machine.SessionSettings;
import tactus.core.session.Recorder;

/** Keeps the inputs and outputs of an executive's cores in memory, for {@link Replay}. */
public final class Recording implements Recorder {
  /** Begins the entries of one core. The federation is null for the lobby. */
  public record Start(SessionSettings settings, FederationSetup federation) {}

  /** An output that the latest input caused, as {@link ValueCodec} writes it. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by content.
  public record Expected(String kind, byte[] bytes) {
    static Expected of(Output output) {
      return new Expected(output.getClass().getSimpleName(), ValueCodec.encode(output));
    }
  }

  private final List<List<byte[]>> tracks = new ArrayList<>();
  private final Set<String> inputKinds = new TreeSet<>();

  @Override
  public synchronized Track begin(SessionSettings settings, FederationSetup federation) {
    List<byte[]> entries = new ArrayList<>();
    tracks.add(entries);
    add(entries, new Start(settings, federation));
    return new Track() {
      @Override
      public void input(Input input) {
        add(entries, input);
      }

      @Override
      public void output(Output output) {
        add(entries, Expected.of(output));
      }
    };
  }

  private synchronized void add(List<byte[]> entries, Object entry) {
    entries.add(ValueCodec.encode(entry));
    if (entry instanceof Input.LinkChanged changed) {
      inputKinds.add(changed.event().name());
    } else if (entry instanceof Input) {
      inputKinds.add(entry.getClass().getSimpleName());
    }
    notifyAll();
  }

  /** Returns the names of the kinds of input, and of the link events, that have occurred. */
  public synchronized Set<String> inputKinds() {
    return new TreeSet<>(inputKinds);
  }

  /** Waits until {@link #inputKinds} has this one. */
  public synchronized void awaitInput(String kind) throws InterruptedException {
    while (!inputKinds.contains(kind)) {
      wait();
    }
  }

  /** Writes the cores one after another, since each can be played without the others. */
  public synchronized Path writeTo(Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      for (List<byte[]> entries : tracks) {
        for (byte[] entry : entries) {
          out.write(entry);
        }
      }
    }
    return file;
  }
}
