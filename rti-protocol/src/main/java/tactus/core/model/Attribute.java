package tactus.core.model;

import java.util.Set;

/**
 * A class attribute. Compare attributes by handle: a subclass that adds class-level dimensions has
 * its own view of each attribute that it inherits.
 *
 * @param dataType the datatype's name, or {@code NA} if no module gives one
 * @param dimensions the available dimensions: its own, and the class-level ones of its class
 */
public record Attribute(
    int handle,
    String name,
    String dataType,
    Order order,
    Transportation transportation,
    Set<Integer> dimensions) {}
