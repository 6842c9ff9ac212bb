/** Drivers for AiP16C23 and the HT16C2x chips. */
@NullMarked
package io.seglcd.chip.aip16c23;

import org.jspecify.annotations.NullMarked;
