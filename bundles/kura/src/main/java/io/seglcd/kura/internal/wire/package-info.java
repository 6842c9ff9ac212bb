/** Values from Kura Wires. */
@NullMarked
package io.seglcd.kura.internal.wire;

import org.jspecify.annotations.NullMarked;
