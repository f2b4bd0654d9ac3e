/**
 * The handler, which joins a simulation package to a federation. This package names the middleware
 * that it can do so with.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler;
