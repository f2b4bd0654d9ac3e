package tactus.exec.server;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.session.Sessions;
import tactus.exec.access.Gatekeeper;

/**
 * What all the seats of one executive share.
 *
 * @param gatekeeper null if no password is needed
 */
record Venue(
    Home lobby,
    List<Home> federationHomes,
    Sessions sessions,
    @Nullable Gatekeeper gatekeeper,
    long startNanos) {
  Stream<Home> homes() {
    return Stream.concat(Stream.of(lobby), federationHomes.stream());
  }

  Home homeOf(Directory.Entry federation) {
    return federationHomes.get(Math.floorMod(federation.number(), federationHomes.size()));
  }
}
