/**
 * A model as a network of components, and how a partition runs its share of them with the same
 * result under any cut.
 *
 * <p>Internal, except for {@link tactus.emulator.model.Arrival}, {@link
 * tactus.emulator.model.Component}, {@link tactus.emulator.model.Context}, {@link
 * tactus.emulator.model.Departure}, {@link tactus.emulator.model.Link}, {@link
 * tactus.emulator.model.Network}, {@link tactus.emulator.model.NetworkBuilder}, {@link
 * tactus.emulator.model.Port}, {@link tactus.emulator.model.Quantity}, {@link
 * tactus.emulator.model.Routing}.
 */
package tactus.emulator.model;
