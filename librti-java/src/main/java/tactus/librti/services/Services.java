package tactus.librti.services;

import tactus.librti.client.RtiClient;

/** The service groups of one ambassador. */
public record Services(
    FederationServices federation,
    SaveServices saves,
    DeclarationServices declarations,
    ObjectServices objects,
    OwnershipServices ownership,
    TimeServices time,
    RegionServices regions,
    LookupServices lookups,
    SwitchServices switches) {
  public static Services of(RtiClient client) {
    return new Services(
        new FederationServices(client),
        new SaveServices(client),
        new DeclarationServices(client),
        new ObjectServices(client),
        new OwnershipServices(client),
        new TimeServices(client),
        new RegionServices(client),
        new LookupServices(client),
        new SwitchServices(client));
  }
}
