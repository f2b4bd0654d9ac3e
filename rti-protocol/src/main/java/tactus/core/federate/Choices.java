package tactus.core.federate;

import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.LinkedHashMap;
import java.util.Map;
import tactus.core.fedpro.OrderType;
import tactus.core.model.Order;
import tactus.core.model.Transportation;
import tactus.core.saved.SavedChoices;

/**
 * The orders and transportation types that a federate has chosen in place of the object model's,
 * for some attributes or for some interaction classes.
 */
public final class Choices {
  private final Map<Integer, Order> orders = new LinkedHashMap<>();
  private final Map<Integer, Integer> transportations = new LinkedHashMap<>();

  public static Order order(OrderType type) {
    if (type == OrderType.UNRECOGNIZED) {
      // The services that change an order declare no exception for this.
      throw RTI_INTERNAL_ERROR.because("the order type is neither RECEIVE nor TIMESTAMP");
    }
    return type == OrderType.TIMESTAMP ? Order.TIMESTAMP : Order.RECEIVE;
  }

  public Order order(int member, Order otherwise) {
    return orders.isEmpty() ? otherwise : orders.getOrDefault(member, otherwise);
  }

  public int transportation(int member, Transportation otherwise) {
    return transportations.isEmpty()
        ? otherwise.handle()
        : transportations.getOrDefault(member, otherwise.handle());
  }

  public void setOrder(int member, Order order) {
    orders.put(member, order);
  }

  public void setTransportation(int member, int transportation) {
    transportations.put(member, transportation);
  }

  void forget(int member) {
    orders.remove(member);
    transportations.remove(member);
  }

  void copy(int member, Choices from) {
    orders.compute(member, (unused, old) -> from.orders.get(member));
    transportations.compute(member, (unused, old) -> from.transportations.get(member));
  }

  SavedChoices save() {
    SavedChoices.Builder saved = SavedChoices.newBuilder().putAllTransportation(transportations);
    orders.forEach((member, order) -> saved.putTimestampOrder(member, order == Order.TIMESTAMP));
    return saved.build();
  }

  Choices restore(SavedChoices saved) {
    transportations.putAll(saved.getTransportationMap());
    saved
        .getTimestampOrderMap()
        .forEach((member, ordered) -> setOrder(member, ordered ? Order.TIMESTAMP : Order.RECEIVE));
    return this;
  }
}
