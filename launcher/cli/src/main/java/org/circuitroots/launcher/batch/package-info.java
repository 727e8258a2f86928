/** Answering many lines at once, in order. It uses {@code hosts} and {@code terminal}. */
@NullMarked
package org.circuitroots.launcher.batch;

import org.jspecify.annotations.NullMarked;
