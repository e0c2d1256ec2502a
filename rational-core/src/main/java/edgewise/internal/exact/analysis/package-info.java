/** What exact arithmetic can tell about constraints without solving a program. */
@NullMarked
package edgewise.internal.exact.analysis;

import org.jspecify.annotations.NullMarked;
