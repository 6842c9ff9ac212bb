/** The demo's broker and keyboard. */
@NullMarked
package io.seglcd.cli.demo;

import org.jspecify.annotations.NullMarked;
