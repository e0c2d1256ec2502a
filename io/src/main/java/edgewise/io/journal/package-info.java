/** A durable record of evaluations, from which a run resumes. */
@NullMarked
package edgewise.io.journal;

import org.jspecify.annotations.NullMarked;
