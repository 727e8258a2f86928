/**
 * Exact algebra that several circuitroots bundles share. It is not API: it is exported to those bundles alone, and may
 * change in any release.
 */
@NullMarked
package org.circuitroots.algebra;

import org.jspecify.annotations.NullMarked;
