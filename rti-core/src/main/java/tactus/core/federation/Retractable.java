package tactus.core.federation;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;
import tactus.core.wire.Retraction;

/** A message in timestamp order that lay beyond its sender's bound, and so may yet be retracted. */
public final class Retractable {
  private static final int[] NOBODY = new int[0];

  private final Retraction handle;
  private final long timestamp;

  /** An array, as a million messages may be waiting, each for a few federates. */
  private int[] deliveredTo = NOBODY;

  private boolean retracted;
  private @Nullable Deletion deletion;

  /** What is needed to undo a deletion: the instance, and how its sender knew it. */
  public record Deletion(ObjectInstance instance, KnownObject asKnown) {}

  public Retractable(Retraction handle, long timestamp) {
    this.handle = handle;
    this.timestamp = timestamp;
  }

  public Retraction handle() {
    return handle;
  }

  public long timestamp() {
    return timestamp;
  }

  /** Returns the live set of the federates that have been given the message. */
  public Set<Integer> deliveredTo() {
    return new AbstractSet<>() {
      @Override
      public boolean add(Integer federate) {
        if (contains(federate)) {
          return false;
        }
        addReceiver(federate);
        return true;
      }

      @Override
      public Iterator<Integer> iterator() {
        return IntStream.of(deliveredTo).distinct().iterator();
      }

      @Override
      public int size() {
        return (int) IntStream.of(deliveredTo).distinct().count();
      }
    };
  }

  /** An update may come to a federate in parts, and so add it more than once. */
  void addReceiver(int federate) {
    deliveredTo = Arrays.copyOf(deliveredTo, deliveredTo.length + 1);
    deliveredTo[deliveredTo.length - 1] = federate;
  }

  public boolean isRetracted() {
    return retracted;
  }

  public void retract() {
    retracted = true;
  }

  public @Nullable Deletion deletion() {
    return deletion;
  }

  public void setDeletion(Deletion deletion) {
    this.deletion = deletion;
  }
}
