package tactus.core.federation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.KnownObject;
import tactus.core.wire.Retraction;

/** A message in timestamp order that lay beyond its sender's bound, and so may yet be retracted. */
public final class Retractable {
  private final Retraction handle;
  private final long timestamp;
  private final Set<Integer> deliveredTo = new LinkedHashSet<>();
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
    return deliveredTo;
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
