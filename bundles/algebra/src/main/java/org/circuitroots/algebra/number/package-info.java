/** Integers and real numbers: what BigInteger and Enclosure lack. It uses polynomials only to refine their roots. */
@NullMarked
package org.circuitroots.algebra.number;

import org.jspecify.annotations.NullMarked;
