/** What is to be solved: variables, linear constraints and a black-box objective. */
@NullMarked
package edgewise.problem;

import org.jspecify.annotations.NullMarked;
