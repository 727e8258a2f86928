/** The method {@code dense}: from a Gröbner basis to a verified univariate representation. It alone uses Rings. */
@NullMarked
package org.circuitroots.dense.groebner;

import org.jspecify.annotations.NullMarked;
