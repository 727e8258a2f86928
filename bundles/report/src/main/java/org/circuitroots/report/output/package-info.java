/** The answer of each command, in each of its forms. It uses {@code input} and {@code markup}. */
@NullMarked
package org.circuitroots.report.output;

import org.jspecify.annotations.NullMarked;
