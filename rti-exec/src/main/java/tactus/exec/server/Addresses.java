package tactus.exec.server;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;

/** Writes addresses the way that federates' settings take them. */
public final class Addresses {
  private Addresses() {}

  /** Returns {@code host:port} in numbers, with an IPv6 host in brackets. */
  public static String format(InetSocketAddress address) {
    return NetUtil.toSocketAddressString(address);
  }
}
