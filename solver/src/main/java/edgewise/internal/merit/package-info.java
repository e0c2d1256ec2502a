/** What values mean: which of two evaluations is better, and which differences are real. */
@NullMarked
package edgewise.internal.merit;

import org.jspecify.annotations.NullMarked;
