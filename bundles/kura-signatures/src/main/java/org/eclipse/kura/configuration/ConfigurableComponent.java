package org.eclipse.kura.configuration;

/** Marks a component that the console can configure. */
public interface ConfigurableComponent {}
