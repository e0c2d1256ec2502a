/** Lets a long computation in either core report progress and be stopped. */
@NullMarked
package edgewise.internal.work;

import org.jspecify.annotations.NullMarked;
