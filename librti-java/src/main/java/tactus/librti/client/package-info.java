/**
 * The client engine as blocking calls that any thread may make, and the delivery of callbacks. It
 * knows no edition's API types. Internal: not part of the released API.
 */
package tactus.librti.client;
