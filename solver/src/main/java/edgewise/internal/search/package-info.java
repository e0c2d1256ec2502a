/** The direct search's loop, and the model that it runs between polls. */
@NullMarked
package edgewise.internal.search;

import org.jspecify.annotations.NullMarked;
