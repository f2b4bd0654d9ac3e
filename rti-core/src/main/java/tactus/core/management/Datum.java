package tactus.core.management;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.Fdd;
import tactus.core.model.Transportation;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Edition;
import tactus.core.wire.Frames;
import tactus.core.wire.WireWriter;

/**
 * A value of one of the MIM's datatypes, not yet encoded, since that may depend on the receiver's
 * edition. Equal values compare equal, which is how a change is noticed.
 */
interface Datum {

  void write(WireWriter out, Edition edition);

  default byte[] encode(Edition edition) {
    WireWriter out = new WireWriter(32);
    write(out, edition);
    return out.toByteArray();
  }

  /** A count that has outgrown its 32 bits stays at the largest. */
  static Datum number(long value) {
    return new Int32((int) Math.min(value, Integer.MAX_VALUE));
  }

  static Datum flag(boolean value) {
    return new Int32(value ? 1 : 0);
  }

  static Datum text(String value) {
    return new Text(value);
  }

  static Datum handle(int handle) {
    return fields(new Int32(Integer.BYTES), new Int32(handle));
  }

  static Datum handles(IntStream handles) {
    return array(handles.mapToObj(Datum::handle));
  }

  /** For a time or an interval. One that is not defined is an empty array. */
  static Datum time(@Nullable Long bits) {
    return bits == null
        ? array(Stream.of())
        : fields(new Int32(Long.BYTES), new Int32((int) (bits >> 32)), new Int32(bits.intValue()));
  }

  static Datum transportation(Transportation type) {
    return new ByEdition(text(type.name()), handle(type.handle()));
  }

  static Datum resignAction(ResignAction action) {
    return new ByEdition(number(action.getNumber() + 1L), number(action.getNumber()));
  }

  static Datum array(Stream<Datum> elements) {
    List<Datum> all = new ArrayList<>(elements.toList());
    all.add(0, number(all.size()));
    return new Sequence(all);
  }

  static Datum fields(Datum... fields) {
    return new Sequence(List.of(fields));
  }

  record Int16(int value) implements Datum {
    @Override
    public void write(WireWriter out, Edition edition) {
      out.raw(BigEndian.ofInt(value), Short.BYTES, Short.BYTES);
    }
  }

  record Int32(int value) implements Datum {
    @Override
    public void write(WireWriter out, Edition edition) {
      out.rawInt(value);
    }
  }

  record Text(String value) implements Datum {
    @Override
    public void write(WireWriter out, Edition edition) {
      ByteBuffer units = ByteBuffer.allocate(value.length() * Character.BYTES);
      units.asCharBuffer().put(value);
      out.rawInt(value.length());
      out.raw(units.array(), 0, units.capacity());
    }
  }

  /** An FDD, which is written out only when someone is to get it. */
  record Document(Fdd fdd) implements Datum {
    /** Leaves room in a message for the other attributes. */
    private static final int MAX_LENGTH = Frames.MAX_SIZE / 3;

    @Override
    public void write(WireWriter out, Edition edition) {
      String xml = fdd.toXml();
      text(xml.length() > MAX_LENGTH ? "" : xml).write(out, edition);
    }
  }

  /** The parts of a record or an array. Every part that the MIM has starts at a multiple of 4. */
  record Sequence(List<Datum> parts) implements Datum {
    @Override
    public void write(WireWriter out, Edition edition) {
      for (Datum part : parts) {
        out.raw(BigEndian.ofInt(0), 0, -out.size() & 3);
        part.write(out, edition);
      }
    }
  }

  record ByEdition(Datum evolved, Datum hla4) implements Datum {
    @Override
    public void write(WireWriter out, Edition edition) {
      (edition == Edition.EVOLVED ? evolved : hla4).write(out, edition);
    }
  }
}
