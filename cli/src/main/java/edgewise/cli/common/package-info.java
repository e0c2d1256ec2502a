/** What the commands share: flags, exit statuses, messages and JSON. */
@NullMarked
package edgewise.cli.common;

import org.jspecify.annotations.NullMarked;
