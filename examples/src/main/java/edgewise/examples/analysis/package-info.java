/** The applications of homogeneous systems in Asgari (2010, section 1.2). */
@NullMarked
package edgewise.examples.analysis;

import org.jspecify.annotations.NullMarked;
