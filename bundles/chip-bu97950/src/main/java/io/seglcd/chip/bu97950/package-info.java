/** Drivers for SSP97950, TX97950, CN90C8S35 and BU97950. */
@NullMarked
package io.seglcd.chip.bu97950;

import org.jspecify.annotations.NullMarked;
