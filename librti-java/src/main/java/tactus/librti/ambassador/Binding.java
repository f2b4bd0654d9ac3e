package tactus.librti.ambassador;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import tactus.core.exception.ServiceException;
import tactus.librti.client.RtiClient;
import tactus.librti.services.Services;
import tactus.librti.value.TimeCodec;

/**
 * What the parts of {@link TactusAmbassador} have in common. Each part is an interface that gives
 * one service group's methods; none has state, or knows of another.
 */
interface Binding extends RTIambassador {
  RtiClient client();

  Services services();

  default void checkJoined() {
    client().timeKind();
  }

  /** Returns the federation's kind of time; throws unless the federate is joined. */
  default TimeCodec times() {
    return TimeCodec.of(client().timeKind());
  }

  default long bits(LogicalTime<?, ?> time) {
    try {
      return times().bits(time);
    } catch (ServiceException e) {
      throw ApiExceptions.EVOLVED.raise(e);
    }
  }

  default long bits(LogicalTimeInterval<?> interval) {
    return client().raising(() -> times().bits(interval));
  }
}
