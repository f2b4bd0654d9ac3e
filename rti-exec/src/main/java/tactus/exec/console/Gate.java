package tactus.exec.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import java.net.InetAddress;
import java.util.Base64;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tactus.exec.access.Gatekeeper;
import tactus.exec.access.LiteralHosts;

/** Decides which requests the console serves. */
public final class Gate {
  /**
   * A page of another site can send a header of its own only if the console agrees, which it never
   * does.
   */
  static final String CONFIRMATION = "X-Tactus-Confirm";

  private final Set<String> hosts = new HashSet<>();
  private final Set<String> origins;
  private final @Nullable Gatekeeper gatekeeper;

  /**
   * Makes a gate.
   *
   * @param origins those of the console behind a proxy, or under another name than {@code host}
   * @param gatekeeper null if no password is needed
   */
  public Gate(String host, Set<String> origins, @Nullable Gatekeeper gatekeeper) {
    this.origins = Set.copyOf(origins);
    this.gatekeeper = gatekeeper;
    hosts.add(host.toLowerCase(Locale.ROOT));
    origins.forEach(origin -> hosts.add(withoutPort(origin.replaceFirst(".*://", ""))));
  }

  /**
   * A site can point its own name at this address, and then read the console as its own. A browser
   * gives such a site no password, so only a console without one has to mind its name.
   */
  boolean knowsHost(HttpHeaders headers) {
    String host = hostOf(headers);
    return gatekeeper != null || hosts.contains(withoutPort(host)) || LiteralHosts.include(host);
  }

  /**
   * A browser adds the password to any site's request, so a change must prove that it comes from
   * the console's own page.
   */
  boolean allowsChange(HttpHeaders headers) {
    String origin = headers.get(HttpHeaderNames.ORIGIN, "").toLowerCase(Locale.ROOT);
    return headers.contains(CONFIRMATION)
        && (origin.isEmpty()
            || origin.endsWith("://" + hostOf(headers))
            || origins.contains(origin));
  }

  CompletableFuture<Boolean> admits(HttpHeaders headers, InetAddress peer, BooleanSupplier wanted) {
    CompletableFuture<Boolean> verdict = new CompletableFuture<>();
    if (gatekeeper == null) {
      verdict.complete(true);
    } else {
      gatekeeper.check(
          peer,
          passwordIn(headers.get(HttpHeaderNames.AUTHORIZATION, "")),
          wanted,
          verdict::complete);
    }
    return verdict;
  }

  /** Basic, with any user name, for browsers; Bearer for scrapers. */
  private static @Nullable String passwordIn(String authorization) {
    String[] parts = authorization.split(" +", 2);
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
      return parts[1];
    }
    try {
      String pair =
          parts.length == 2 && parts[0].equalsIgnoreCase("Basic")
              ? new String(Base64.getDecoder().decode(parts[1]), UTF_8)
              : "";
      return pair.contains(":") ? pair.substring(pair.indexOf(':') + 1) : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  private static String hostOf(HttpHeaders headers) {
    return headers.get(HttpHeaderNames.HOST, "localhost").toLowerCase(Locale.ROOT);
  }

  private static String withoutPort(String host) {
    return host.replaceFirst(":[0-9]+$", "");
  }
}
