package tactus.core.management;

import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ResignAction;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.Reply;

/** The way in to the services, for invoking them on a federate's behalf. */
public interface Executive {
  Reply call(Federate federate, CallRequest call);

  Reply call(Federate federate, FastCall call, @Nullable Checked checked);

  void resign(Federate federate, ResignAction action);
}
