/** Jazzer's targets: whatever the input, nothing but a refusal may come out. */
@NullMarked
package io.seglcd.fuzz;

import org.jspecify.annotations.NullMarked;
