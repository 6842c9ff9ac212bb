package org.eclipse.kura.wire;

/** Marks a node of the wire graph. */
public interface WireComponent {}
