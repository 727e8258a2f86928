/**
 * What the command line and the shell share: choosing a reader, comparing stages, and writing results as text, JSON, CSV or
 * HTML. It is not API.
 */
@NullMarked
package org.circuitroots.report;

import org.jspecify.annotations.NullMarked;
