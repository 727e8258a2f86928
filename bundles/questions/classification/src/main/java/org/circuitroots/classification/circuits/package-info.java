/** The classes of a trinomial or a circuit, at any degree. No power is expanded. */
@NullMarked
package org.circuitroots.classification.circuits;

import org.jspecify.annotations.NullMarked;
