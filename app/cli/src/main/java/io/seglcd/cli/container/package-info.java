/** Runs the gateway's bundles in Equinox, without Kura. */
@NullMarked
package io.seglcd.cli.container;

import org.jspecify.annotations.NullMarked;
