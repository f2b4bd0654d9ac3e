package tactus.librti.ambassador;

import tactus.core.wire.Edition;
import tactus.librti.client.RtiClient;
import tactus.librti.services.Services;

/** librti's {@link hla.rti1516e.RTIambassador}. Each interface gives one group of its methods. */
final class TactusAmbassador
    implements ConnectionBinding,
        FederationBinding,
        SaveBinding,
        DeclarationBinding,
        ObjectBinding,
        OwnershipBinding,
        TimeBinding,
        RegionBinding,
        LookupBinding,
        SwitchBinding,
        FactoryBinding {
  private final RtiClient client = new RtiClient(Edition.EVOLVED, ApiExceptions.EVOLVED);
  private final Services services = Services.of(client);

  @Override
  public RtiClient client() {
    return client;
  }

  @Override
  public Services services() {
    return services;
  }
}
