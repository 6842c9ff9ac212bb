/** What the tests of several modules share. */
@NullMarked
package io.seglcd.testing;

import org.jspecify.annotations.NullMarked;
