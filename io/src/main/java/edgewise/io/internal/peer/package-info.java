/** Translates the parameter files of NOMAD and HOPSPACK into problem files. */
@NullMarked
package edgewise.io.internal.peer;

import org.jspecify.annotations.NullMarked;
