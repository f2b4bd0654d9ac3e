package tactus.librti.compact;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gets a federate into a federation, and out again. */
final class Membership {
  /** Each lost race means that a whole federation came and went, so this many are never needed. */
  private static final int JOIN_ATTEMPTS = 100;

  private static final long FIRST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final RTIambassador rti;
  private final Inbox inbox;

  /** The federation that this federate has joined, or else has created. */
  private volatile @Nullable String federation;

  private volatile boolean joined;

  Membership(RTIambassador rti, Inbox inbox) {
    this.rti = rti;
    this.inbox = inbox;
  }

  void join(String federation, String federate) throws RTIexception {
    rti.joinFederationExecution(federate, federate, federation);
    this.federation = federation;
    joined = true;
  }

  void createOrJoin(String federation, String federate, TimeType timeType, URL[] fomModules)
      throws RTIexception {
    if (joined) {
      throw new FederateAlreadyExecutionMember("This ambassador has joined " + this.federation);
    }
    for (int attempt = 1; ; attempt++) {
      try {
        rti.createFederationExecution(federation, fomModules, timeType.implementationName);
        this.federation = federation;
      } catch (FederationExecutionAlreadyExists expected) {
        // Another federate came first.
      }
      try {
        join(federation, federate);
        return;
      } catch (FederationExecutionDoesNotExist destroyedMeanwhile) {
        if (attempt == JOIN_ATTEMPTS) {
          throw destroyedMeanwhile;
        }
      }
    }
  }

  /**
   * Waits for federates to join, and returns those that had not when the time was up. The standard
   * has no callback for a join outside the optional management object model, so this asks at
   * lengthening intervals.
   */
  Set<String> awaitFederates(Collection<String> federates, long timeoutNanos)
      throws RTIexception, InterruptedException {
    long startNanos = System.nanoTime();
    Set<String> missing = new LinkedHashSet<>(federates);
    for (long pause = FIRST_PAUSE_NANOS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS)) {
      for (String federate : List.copyOf(missing)) {
        if (hasJoined(federate)) {
          missing.remove(federate);
        }
      }
      long elapsedNanos = System.nanoTime() - startNanos;
      if (missing.isEmpty() || elapsedNanos >= timeoutNanos) {
        return missing;
      }
      inbox.await(() -> false, Math.min(pause, timeoutNanos - elapsedNanos));
    }
  }

  private boolean hasJoined(String federate) throws RTIexception {
    try {
      rti.getFederateHandle(federate);
      return true;
    } catch (NameNotFound notYet) {
      return false;
    } catch (FederateNotExecutionMember e) {
      throw inbox.explain(e);
    }
  }

  /** Resigns, destroys the federation if nobody is left in it, and disconnects. */
  void leave() throws RTIexception {
    boolean lost = inbox.hasEnded();
    inbox.end("The ambassador is closed");
    // A pending interrupt, often the very reason for leaving, must not cut these calls short.
    boolean interrupted = Thread.interrupted();
    try {
      if (!lost) {
        resignAndDestroy();
      }
      rti.disconnect();
    } catch (RTIexception e) {
      disconnectAfter(e);
      if (!lost && !(e instanceof NotConnected)) {
        throw e;
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void resignAndDestroy() throws RTIexception {
    try {
      if (joined) {
        rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      }
    } catch (FederateNotExecutionMember expected) {
      // The RTI has resigned this federate already.
    }
    String name = federation;
    try {
      if (name != null) {
        rti.destroyFederationExecution(name);
      }
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist expected) {
      // It falls to the last federate, or that one has done it.
    }
  }

  private void disconnectAfter(RTIexception failure) {
    try {
      rti.disconnect();
    } catch (RTIexception e) {
      failure.addSuppressed(e);
    }
  }
}
