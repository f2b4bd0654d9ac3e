/**
 * The executive's state that the service groups share: federates, instances, subscriptions and
 * queued messages.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.federation;
