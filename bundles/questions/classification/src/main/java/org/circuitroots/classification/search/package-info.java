/** The search for classes, which proves each that it finds and may miss some. */
@NullMarked
package org.circuitroots.classification.search;

import org.jspecify.annotations.NullMarked;
