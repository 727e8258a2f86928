/** A count in every chamber between polynomial walls, and polynomials whose signs tell the counts apart. */
@NullMarked
package org.circuitroots.classification.chambers;

import org.jspecify.annotations.NullMarked;
