/** The studio: a web page for watching, trying, describing and mapping displays. */
@NullMarked
package io.seglcd.studio;

import org.jspecify.annotations.NullMarked;
