/** The simulated adapter and its wire. */
@NullMarked
package io.seglcd.simulator.internal;

import org.jspecify.annotations.NullMarked;
