package tactus.core.federation;

/**
 * The groups that an executive may use. All its federations share them.
 *
 * @param firstAddress the IPv4 address of group 0, which the others follow
 * @param hops how many routers a datagram may pass, and one more
 */
public record MulticastGroups(int count, int firstAddress, int port, int hops) {}
