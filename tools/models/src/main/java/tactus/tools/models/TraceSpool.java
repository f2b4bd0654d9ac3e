package tactus.tools.models;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import tactus.emulator.input.Failures;
import tactus.emulator.trace.Event;
import tactus.emulator.trace.Row;

/**
 * A partition's trace, kept in a temporary file until its coordinator asks for it. The file is
 * deleted on closing, or when the process ends.
 */
final class TraceSpool implements Consumer<Row>, Closeable {
  private static final int BATCH_BYTES = 256 << 10;

  private final FileChannel file;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream batch = new DataOutputStream(bytes);
  private final Queue<Integer> sizes = new ArrayDeque<>();
  private final AtomicLong rows = new AtomicLong();
  private long readPosition;

  TraceSpool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("tactus-", ".rows"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** How many rows it has taken. Any thread may call it. */
  long count() {
    return rows.get();
  }

  @Override
  public void accept(Row row) {
    try {
      batch.writeDouble(row.instant());
      for (String text : List.of(row.component(), row.event().name(), row.entity(), row.type())) {
        batch.writeUTF(text);
      }
      batch.writeInt(row.waiting());
      batch.writeInt(row.busy());
      batch.writeDouble(row.elapsed());
      batch.writeUTF(row.attributes());
      rows.incrementAndGet();
      if (bytes.size() > BATCH_BYTES) {
        sizes.add(bytes.size());
        bytes.writeTo(Channels.newOutputStream(file));
        bytes.reset();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot keep the trace in a temporary file: " + Failures.reason(e), e);
    }
  }

  /** The next batch of rows, in Base64; empty when there are no more. */
  String nextBatch() throws IOException {
    byte[] next = bytes.toByteArray();
    if (sizes.isEmpty()) {
      bytes.reset();
    } else {
      next = Channels.newInputStream(file.position(readPosition)).readNBytes(sizes.remove());
      readPosition += next.length;
    }
    return Base64.getEncoder().encodeToString(next);
  }

  static List<Row> rowsOf(String batch) throws IOException {
    DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(batch)));
    List<Row> rows = new ArrayList<>();
    while (in.available() > 0) {
      rows.add(
          new Row(
              in.readDouble(),
              in.readUTF(),
              Event.valueOf(in.readUTF()),
              in.readUTF(),
              in.readUTF(),
              in.readInt(),
              in.readInt(),
              in.readDouble(),
              in.readUTF()));
    }
    return rows;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
