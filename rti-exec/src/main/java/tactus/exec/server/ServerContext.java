package tactus.exec.server;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.session.Sessions;
import tactus.exec.access.Gatekeeper;

/**
 * What all the connections of one executive share.
 *
 * @param lobby the loop of the sessions that have not joined a federation yet
 * @param gatekeeper null if no password is needed
 */
record ServerContext(
    SessionLoop lobby,
    List<SessionLoop> federationLoops,
    Sessions sessions,
    @Nullable Gatekeeper gatekeeper,
    long startNanos) {
  Stream<SessionLoop> loops() {
    return Stream.concat(Stream.of(lobby), federationLoops.stream());
  }

  SessionLoop loopOf(Directory.Entry federation) {
    return federationLoops.get(Math.floorMod(federation.number(), federationLoops.size()));
  }
}
