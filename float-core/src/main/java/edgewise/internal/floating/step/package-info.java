/** Steps that stay inside a polyhedron: ratio tests, projections and trust regions. */
@NullMarked
package edgewise.internal.floating.step;

import org.jspecify.annotations.NullMarked;
