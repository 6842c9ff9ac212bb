/** Joins a pin table and a layout into a glass. */
@NullMarked
package io.seglcd.glass.internal;

import org.jspecify.annotations.NullMarked;
