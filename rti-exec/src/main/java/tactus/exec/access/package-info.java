/**
 * Who may connect: the executive's certificate, its passwords, and the delays that slow down
 * guessing.
 *
 * <p>Internal, except for {@link tactus.exec.access.Identity}, {@link
 * tactus.exec.access.PasswordFile}.
 */
package tactus.exec.access;
