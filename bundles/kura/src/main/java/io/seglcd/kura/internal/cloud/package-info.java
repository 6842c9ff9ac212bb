/** Messages through Kura's own cloud connections. */
@NullMarked
package io.seglcd.kura.internal.cloud;

import org.jspecify.annotations.NullMarked;
