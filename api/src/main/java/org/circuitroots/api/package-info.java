/**
 * Counts the real roots of systems of equations. A count is proved, or it is undetermined with a reason.
 *
 * <pre>{@code
 * PolynomialSystem system = SystemReader.load("plain").read("x^2 - 2, y - x");
 * Counts counts = RootCounter.load().count(system);
 * System.out.println(counts.real()); // 2
 * }</pre>
 *
 * <p>To count, see {@link org.circuitroots.api.RootCounter}. To implement a stage, see {@link
 * org.circuitroots.api.Provider}, and for a method {@link org.circuitroots.api.CountingMethod}. No argument or result
 * is null unless it is marked so, and every type is safe to share between threads unless it says otherwise.
 */
@Export
@Version("1.6.0")
@NullMarked
package org.circuitroots.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
