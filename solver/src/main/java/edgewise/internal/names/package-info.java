/** Lists whose members are known by their names. */
@NullMarked
package edgewise.internal.names;

import org.jspecify.annotations.NullMarked;
