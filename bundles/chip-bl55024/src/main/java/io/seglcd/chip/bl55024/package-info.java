/** Drivers for BL55024 and the other chips that speak PCF8576's protocol. */
@NullMarked
package io.seglcd.chip.bl55024;

import org.jspecify.annotations.NullMarked;
