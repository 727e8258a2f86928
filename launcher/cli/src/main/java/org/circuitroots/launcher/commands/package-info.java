/** One class for each command, and the two parsers of the command line. It uses the other three packages. */
@NullMarked
package org.circuitroots.launcher.commands;

import org.jspecify.annotations.NullMarked;
