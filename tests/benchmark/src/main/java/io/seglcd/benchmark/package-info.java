/** Measurements that are run by hand and are no part of the tests. */
@NullMarked
package io.seglcd.benchmark;

import org.jspecify.annotations.NullMarked;
