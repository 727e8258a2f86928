/** The entry points: the command line, and two programs that the build and the launch script run. */
@NullMarked
package org.circuitroots.launcher;

import org.jspecify.annotations.NullMarked;
