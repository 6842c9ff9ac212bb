/** The commands. */
@NullMarked
package io.seglcd.cli;

import org.jspecify.annotations.NullMarked;
