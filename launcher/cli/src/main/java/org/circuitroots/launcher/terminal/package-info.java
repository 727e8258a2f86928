/** The standard streams, messages and exit codes. It uses no other package of the launcher. */
@NullMarked
package org.circuitroots.launcher.terminal;

import org.jspecify.annotations.NullMarked;
