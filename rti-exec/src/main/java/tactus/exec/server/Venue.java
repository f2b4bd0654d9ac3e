package tactus.exec.server;

import java.util.List;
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
    Home lobby, List<Home> federationHomes, Sessions sessions, @Nullable Gatekeeper gatekeeper) {
  Home homeOf(Directory.Entry federation) {
    return federationHomes.get(Math.floorMod(federation.number(), federationHomes.size()));
  }
}
