/** The classification of a family by its counts: its request, its text and its JSON. */
@NullMarked
package org.circuitroots.report.classes;

import org.jspecify.annotations.NullMarked;
