package tactus.core.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.execution.FedExec;
import tactus.core.federation.Environment;
import tactus.core.machine.ExecutiveCore;
import tactus.core.status.FederationStatus;

/**
 * Feeds one {@link ExecutiveCore} its inputs, one at a time, and has its outputs carried out. Every
 * input and output of the executive passes through one of these, on the thread that owns the core.
 */
final class CoreRunner {
  private final Sessions sessions;
  private final Environment environment;
  private final ExecutiveCore core;
  private final @Nullable FileAccess files;
  private final Recorder.@Nullable Track track;
  private final Map<SessionKey, ExecutiveSession> attached = new LinkedHashMap<>();

  /** Inputs that arose from carrying out the outputs of another. */
  private final Queue<Input> waiting = new ArrayDeque<>();

  private boolean applying;

  /** For null, it runs the lobby. */
  CoreRunner(Sessions sessions, @Nullable FedExec fedExec) {
    this.sessions = sessions;
    environment = sessions.directory().environment();
    core = new ExecutiveCore(sessions.settings(), fedExec, this::carryOut);
    files = fedExec == null ? null : new FileAccess(environment, fedExec.name());
    track = sessions.newTrack(fedExec == null ? null : fedExec.setup());
  }

  /** Returns the core, for looking at only. */
  ExecutiveCore core() {
    return core;
  }

  void attach(SessionKey key, ExecutiveSession session) {
    attached.put(key, session);
  }

  void detach(SessionKey key) {
    attached.remove(key);
  }

  /** Returns the inputs that wait for a session which is leaving, so that they can go with it. */
  List<Input> takeWaiting(SessionKey key) {
    Predicate<Input> isFor =
        input -> input instanceof Input.ForSession each && each.session().equals(key);
    List<Input> taken = waiting.stream().filter(isFor).toList();
    waiting.removeIf(isFor);
    return taken;
  }

  ExecutiveSession session(SessionKey key) {
    return requireNonNull(attached.get(key));
  }

  FederationStatus status() {
    List.copyOf(attached.values()).forEach(ExecutiveSession::countUnsent);
    apply(new Input.StatusWanted(environment.nanoTime()));
    return core.status();
  }

  /** Returns whether an input that came now would have to wait for others. */
  boolean isBusy() {
    return applying || !waiting.isEmpty();
  }

  void apply(Input input) {
    waiting.add(input);
    if (applying) {
      return;
    }
    applying = true;
    try {
      for (Input next = waiting.poll(); next != null; next = waiting.poll()) {
        if (track != null) {
          track.input(next);
        }
        core.apply(next);
      }
    } finally {
      applying = false;
    }
  }

  private void carryOut(Output output) {
    if (track != null) {
      track.output(output);
    }
    if (output instanceof Output.ForSession work) {
      // A session that was told of the executive's stopping is still joined, but has no host.
      ExecutiveSession session = attached.get(work.session());
      if (session != null) {
        session.carryOut(work);
      }
    } else if (output instanceof Output.FileWork work) {
      apply(requireNonNull(files).carryOut(work.request()));
    } else if (output instanceof Output.FederationLog line) {
      log(line);
    } else {
      sessions.trace(((Output.Traced) output).event());
    }
  }

  private void log(Output.FederationLog line) {
    if (line.warning()) {
      environment.warn(line.text());
    } else {
      environment.note(line.text());
    }
  }
}
