/** How a black-box run is set up, watched and reported. */
@NullMarked
package edgewise.run;

import org.jspecify.annotations.NullMarked;
