package io.seglcd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Collects what slf4j-simple writes to standard error, until it is closed. */
public final class Log implements AutoCloseable {
  private final PrintStream original = System.err;
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  public Log() {
    System.setErr(new PrintStream(written, true, UTF_8));
  }

  public List<String> linesWith(String text) {
    return written.toString(UTF_8).lines().filter(line -> line.contains(text)).toList();
  }

  @Override
  public void close() {
    System.setErr(original);
  }
}
