/** The service that classifies a family, and the order in which it tries its ways. */
@NullMarked
package org.circuitroots.classification;

import org.jspecify.annotations.NullMarked;
