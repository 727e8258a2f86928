/** Where the services run: under ServiceLoader, or in Felix with its plugins. It uses {@code terminal}. */
@NullMarked
package org.circuitroots.launcher.hosts;

import org.jspecify.annotations.NullMarked;
