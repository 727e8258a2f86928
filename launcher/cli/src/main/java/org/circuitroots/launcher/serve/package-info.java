/** Serves commands to the Python package over pipes. It uses {@code commands}, {@code hosts} and {@code terminal}. */
@NullMarked
package org.circuitroots.launcher.serve;

import org.jspecify.annotations.NullMarked;
