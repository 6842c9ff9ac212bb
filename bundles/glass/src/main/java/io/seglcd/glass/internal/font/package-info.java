/** The shapes of characters. */
@NullMarked
package io.seglcd.glass.internal.font;

import org.jspecify.annotations.NullMarked;
