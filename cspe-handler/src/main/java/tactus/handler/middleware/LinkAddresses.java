package tactus.handler.middleware;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;

/** How handlers that are linked directly find each other. */
public interface LinkAddresses {
  /** Where {@code federate}, the caller, is to listen. Port 0 takes a free one. */
  InetSocketAddress toListenOn(String federate);

  /** Takes the address on which the caller now listens, and returns every federate's. */
  Map<String, InetSocketAddress> exchange(InetSocketAddress own) throws IOException;

  /** Fixed addresses, which every handler has been given beforehand. */
  static LinkAddresses of(Map<String, InetSocketAddress> addresses) {
    return new LinkAddresses() {
      @Override
      public InetSocketAddress toListenOn(String federate) {
        return requireNonNull(addresses.get(federate), federate);
      }

      @Override
      public Map<String, InetSocketAddress> exchange(InetSocketAddress own) {
        return addresses;
      }
    };
  }
}
