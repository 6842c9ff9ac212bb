/** Display files: reading them, and noticing when they are saved. */
@NullMarked
package io.seglcd.cli.file;

import org.jspecify.annotations.NullMarked;
