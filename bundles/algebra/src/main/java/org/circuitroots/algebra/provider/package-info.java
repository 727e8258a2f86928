/** The providers that a host has found, and which of them are built in. It uses the API alone. */
@NullMarked
package org.circuitroots.algebra.provider;

import org.jspecify.annotations.NullMarked;
