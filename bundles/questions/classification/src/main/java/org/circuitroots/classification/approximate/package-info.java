/** A family and the roots of its members in doubles. All of it only steers the search. */
@NullMarked
package org.circuitroots.classification.approximate;

import org.jspecify.annotations.NullMarked;
