package tactus.exec.cli;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import picocli.CommandLine.Option;
import tactus.exec.server.ExecSettings;

/** The options of {@code tactus exec} for multicast. */
final class MulticastOptions {
  private static final int MOST_GROUPS = 256;
  private static final int MOST_PORT = 65_535;
  private static final int MOST_HOPS = 255;

  @Option(
      names = "--multicast",
      description =
          "Has librti federates send best-effort messages straight to each other over UDP. It cannot go with TLS or passwords.")
  private boolean on;

  @Option(
      names = "--multicast-groups",
      paramLabel = "N",
      description = "The most groups to use, up to 256 (default: ${DEFAULT-VALUE}).")
  private int groups = 16;

  @Option(
      names = "--multicast-address",
      paramLabel = "ADDRESS",
      description = "The first group; the others follow it (default: ${DEFAULT-VALUE}).")
  private String address = "239.192.151.0";

  @Option(
      names = "--multicast-port",
      paramLabel = "N",
      description = "The UDP port of all groups (default: ${DEFAULT-VALUE}).")
  private int port = 15_167;

  @Option(
      names = "--multicast-ttl",
      paramLabel = "N",
      description =
          "1 keeps datagrams on their own network; more lets them pass routers (default: ${DEFAULT-VALUE}).")
  private int hops = 1;

  /** Throws if it is asked for beside TLS or passwords, before their files are read. */
  void applyTo(ExecSettings settings, boolean guarded) {
    if (!on) {
      return;
    }
    if (guarded) {
      throw new IllegalArgumentException(
          "--multicast cannot go with --tls-cert or --passwords, as its datagrams would bypass them");
    }
    LimitOptions.count("--multicast-groups", groups, 1, MOST_GROUPS);
    InetAddress first = NetUtil.createInetAddressFromIpAddressString(address);
    // The block 224.0.0.0/8 holds the groups of routing protocols and other services.
    if (!(first instanceof Inet4Address)
        || !first.isMulticastAddress()
        || address.startsWith("224.")
        || Byte.toUnsignedInt(first.getAddress()[3]) + groups > MOST_GROUPS) {
      throw new IllegalArgumentException(
          "--multicast-address must be from 225.0.0.0 to 239.255.255.255, with room for all groups in its last number, but is "
              + address);
    }
    settings.multicast(
        new InetSocketAddress(first, LimitOptions.count("--multicast-port", port, 1, MOST_PORT)),
        groups,
        LimitOptions.count("--multicast-ttl", hops, 1, MOST_HOPS));
  }
}
