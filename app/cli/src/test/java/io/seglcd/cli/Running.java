package io.seglcd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A launcher as a process, with its output and its errors in one file. */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(120);

  private final Process process;
  private final Path output = Files.createTempFile("seglcd-output", ".txt");

  Running(Path folder, Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  void awaitOutput(String... texts) {
    Awaitility.await().atMost(PATIENCE).untilAsserted(() -> assertThat(output()).contains(texts));
  }

  /** Waits for a pattern, and returns its first group. */
  String awaitMatch(String pattern) throws IOException {
    Awaitility.await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(output()).containsPattern(pattern));
    return Pattern.compile(pattern).matcher(output()).results().findFirst().orElseThrow().group(1);
  }

  void type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  /** Sends SIGTERM and returns the exit status. */
  int terminate() throws InterruptedException {
    process.destroy();
    return status();
  }

  int status() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("has ended").isTrue();
    return process.exitValue();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly();
    Files.delete(output);
  }
}
