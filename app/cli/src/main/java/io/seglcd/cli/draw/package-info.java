/** Draws the lit segments of simulated chips as text. */
@NullMarked
package io.seglcd.cli.draw;

import org.jspecify.annotations.NullMarked;
