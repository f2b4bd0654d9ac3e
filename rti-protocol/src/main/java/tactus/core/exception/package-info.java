/**
 * How a service refuses a call: the standard's exceptions by name, for any edition of the API.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.exception;
