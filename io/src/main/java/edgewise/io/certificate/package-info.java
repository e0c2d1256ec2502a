/** Writes certificates, which {@code edgewise.checker} judges. */
@NullMarked
package edgewise.io.certificate;

import org.jspecify.annotations.NullMarked;
