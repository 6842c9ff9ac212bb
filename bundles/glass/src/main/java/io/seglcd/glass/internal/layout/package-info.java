/** Reads a layout: the wiring, and which segments form which fields. */
@NullMarked
package io.seglcd.glass.internal.layout;

import org.jspecify.annotations.NullMarked;
