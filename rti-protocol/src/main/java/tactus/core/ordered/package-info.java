/**
 * Collections that are iterated in the same order in every JVM. Internal: not part of the released
 * API.
 */
package tactus.core.ordered;
