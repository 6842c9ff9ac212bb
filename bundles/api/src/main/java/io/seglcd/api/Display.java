package io.seglcd.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service of one running display. Safe for any thread; no call waits for the bus. Bad input
 * throws a {@link Refusal} and changes nothing.
 */
@ProviderType
public interface Display {
  /** The service property that holds {@link #name}. */
  String NAME_PROPERTY = "seglcd.display";

  String name();

  /** The names of the glass's fields, in the layout's order. */
  List<String> fields();

  /** Shows a value as if it had been sent to the field's topic. */
  default void show(String field, String value) {
    update(new Update().field(field, Value.of(value)));
  }

  /** Applies an update whole, in one frame. */
  void update(Update update);

  /** Covers the content, which goes on changing and ageing underneath. */
  void alert(Alert alert);

  /** Ends the alert that is showing and all that wait behind it. */
  void dismissAlerts();

  /** Lights these cells instead of content and alerts; null ends that. */
  void raw(@Nullable Frame cells);

  /** Covers everything else until {@link TestPattern#OFF}. */
  void test(TestPattern pattern);

  DisplayState state();
}
