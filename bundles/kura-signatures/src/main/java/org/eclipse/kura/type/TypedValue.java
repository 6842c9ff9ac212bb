package org.eclipse.kura.type;

/** A property of a wire record. */
public interface TypedValue<T> {
  T getValue();
}
