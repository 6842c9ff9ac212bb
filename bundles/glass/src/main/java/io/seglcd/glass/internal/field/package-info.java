/** The kinds of field, and how each shows a value. */
@NullMarked
package io.seglcd.glass.internal.field;

import org.jspecify.annotations.NullMarked;
