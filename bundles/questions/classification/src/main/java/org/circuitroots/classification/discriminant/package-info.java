/** The walls of an algebraic family, by elimination with all its parameters kept; see docs/proofs/classes.md. */
@NullMarked
package org.circuitroots.classification.discriminant;

import org.jspecify.annotations.NullMarked;
