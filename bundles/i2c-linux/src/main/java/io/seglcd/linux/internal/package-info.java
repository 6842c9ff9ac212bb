/** Linux's i2c-dev interface, reached through the C library. */
@NullMarked
package io.seglcd.linux.internal;

import org.jspecify.annotations.NullMarked;
