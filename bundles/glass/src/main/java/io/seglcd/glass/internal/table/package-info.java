/** Reads pin tables as people paste and save them. */
@NullMarked
package io.seglcd.glass.internal.table;

import org.jspecify.annotations.NullMarked;
