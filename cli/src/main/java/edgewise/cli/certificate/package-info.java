/** The {@code --certificate} flag, and {@code verify} for a certificate. */
@NullMarked
package edgewise.cli.certificate;

import org.jspecify.annotations.NullMarked;
