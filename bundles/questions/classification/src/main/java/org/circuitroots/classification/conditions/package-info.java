/** What is made of a table of signs and counts: short conditions, and a second look. */
@NullMarked
package org.circuitroots.classification.conditions;

import org.jspecify.annotations.NullMarked;
