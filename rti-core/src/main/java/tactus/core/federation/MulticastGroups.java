package tactus.core.federation;

import java.util.function.LongSupplier;

/**
 * The groups that an executive may use. All its federations share them.
 *
 * @param firstAddress the IPv4 address of group 0, which the others follow
 * @param hops how many routers a datagram may pass, and one more
 * @param tokens gives a random number for each federation
 */
public record MulticastGroups(
    int count, int firstAddress, int port, int hops, LongSupplier tokens) {}
