/** The components that Kura configures. */
@NullMarked
package io.seglcd.kura.internal;

import org.jspecify.annotations.NullMarked;
