package io.seglcd.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What the bundles log while this is open. */
final class Log implements AutoCloseable {
  private final PrintStream original = System.err;
  private final ByteArrayOutputStream recorded = new ByteArrayOutputStream();

  Log() {
    System.setErr(new PrintStream(recorded, true, UTF_8));
  }

  String text() {
    return recorded.toString(UTF_8);
  }

  void awaitLine(String... texts) {
    Eventually.eventually(
        () -> assertThat(text().lines()).anySatisfy(line -> assertThat(line).contains(texts)));
  }

  @Override
  public void close() {
    System.setErr(original);
    original.print(text());
  }
}
