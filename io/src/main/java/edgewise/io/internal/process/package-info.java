/** Child processes that cannot block a run, fill its memory or outlive it. */
@NullMarked
package edgewise.io.internal.process;

import org.jspecify.annotations.NullMarked;
