package tactus.tools.predictor.network;

/**
 * A host, a router or a cell.
 *
 * @param bandwidth in bits a second; {@code delay} is in milliseconds
 * @param queue how many packets may wait for one of its transmitters
 * @param loss the chance that a packet is lost in one transmission
 */
public record Element(
    String name, Kind kind, double bandwidth, double delay, int queue, double loss) {
  public enum Kind {
    HOST,
    ROUTER,
    /** Two ends, and a transmitter for each direction. */
    LINK,
    /** One transmitter for all, whose packet reaches any number of them. */
    ETHERNET,
    /** A port for each neighbour, with a transmitter each way. */
    SWITCH,
    /** A switch that carries 48 bytes in each 53. */
    ATM;

    public boolean isCell() {
      return this != HOST && this != ROUTER;
    }
  }

  public static Element node(String name, Kind kind, double delay) {
    return new Element(name, kind, 0, delay, 0, 0);
  }
}
