package org.eclipse.kura;

/** Thrown by Kura's services. */
public class KuraException extends Exception {
  private static final long serialVersionUID = 1L;
}
