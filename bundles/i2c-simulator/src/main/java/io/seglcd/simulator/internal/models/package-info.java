/** The chips' models. They share no code with the drivers, so that each can show up the other. */
@NullMarked
package io.seglcd.simulator.internal.models;

import org.jspecify.annotations.NullMarked;
