package tactus.core.federation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has changed since time management last looked. Sends and advances name the few federates
 * that they touch, so that their cost does not grow with the federation. Any other call counts as
 * changing everything, so no service can forget to say what it did.
 */
public final class Changes {
  private final List<Federate> touched = new ArrayList<>();
  private boolean everything = true;
  private long generation;
  private @Nullable Federate full;
  private boolean sawUnwanted;

  public void noteEverything() {
    everything = true;
    generation++;
  }

  /** Notes a change of a federate's time, its request or the head of its queue. */
  public void note(Federate federate) {
    if (!federate.touched) {
      federate.touched = true;
      touched.add(federate);
    }
  }

  void noteUnwanted() {
    sawUnwanted = true;
  }

  /** Returns whether any inbox has ever kept a message that its federate does not want. */
  public boolean sawUnwanted() {
    return sawUnwanted;
  }

  void noteFull(Federate receiver) {
    full = receiver;
  }

  /** Slows this sender if its call filled a receiver's inbox. */
  public void chargeFullTo(Federate sender) {
    if (full != null) {
      sender.pressure().onSentToFull(full);
      full = null;
    }
  }

  /** Stays the same for as long as membership, declarations and switches do. */
  public long generation() {
    return generation;
  }

  public boolean isEmpty() {
    return !everything && touched.isEmpty();
  }

  public boolean isEverything() {
    return everything;
  }

  /** Returns the live list, which counts only if not {@link #isEverything}. */
  public List<Federate> touched() {
    return touched;
  }

  public void clear() {
    for (int i = 0; i < touched.size(); i++) {
      touched.get(i).touched = false;
    }
    touched.clear();
    everything = false;
  }
}
