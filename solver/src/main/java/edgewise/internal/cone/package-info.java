/** Chooses the core that finds a cone's generators, and checks one against the other. */
@NullMarked
package edgewise.internal.cone;

import org.jspecify.annotations.NullMarked;
