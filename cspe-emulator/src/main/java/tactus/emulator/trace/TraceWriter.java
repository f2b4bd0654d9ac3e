package tactus.emulator.trace;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Writes a trace as CSV. A failed write is an {@link UncheckedIOException}. */
public final class TraceWriter implements Consumer<Visit>, Closeable {
  private static final int FORMAT = 1;

  private final Writer out;

  public TraceWriter(Writer out) {
    this.out = out;
    write(Visit.CSV_HEADER + ",format\n");
  }

  @Override
  public void accept(Visit visit) {
    write(visit.toCsv() + "," + FORMAT + "\n");
  }

  private void write(String row) {
    try {
      out.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
