/** Constraints from a spreadsheet. */
@NullMarked
package edgewise.io.internal.csv;

import org.jspecify.annotations.NullMarked;
