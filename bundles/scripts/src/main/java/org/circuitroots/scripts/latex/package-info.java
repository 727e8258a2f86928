/** Equations as they stand in a paper. It may use {@code taken}. */
@NullMarked
package org.circuitroots.scripts.latex;

import org.jspecify.annotations.NullMarked;
