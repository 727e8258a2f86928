/** Which symbols of a text are its parameters: the constants and totals of a model, or those that the user names. */
@NullMarked
package org.circuitroots.classification.constants;

import org.jspecify.annotations.NullMarked;
