package io.seglcd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A broker, a wiretap and the processes under measurement, all gone when it closes. */
final class Lab implements AutoCloseable {
  /** The wiretap serves this bus and those above it. */
  static final int FIRST_BUS = 9000;

  /** For SegLCD and the bare subscriber alike: both compilers, as under Kura. */
  static final List<String> JVM_OPTIONS =
      List.of("-XX:TieredStopAtLevel=4", "-XX:+UseSerialGC", "-Xms64m", "-Xmx64m");

  final Path folder = Files.createTempDirectory("seglcd-benchmark");
  final Wiretap wire = new Wiretap(folder);
  final Mosquitto broker;
  final Publisher publisher;
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Thread onInterrupt = new Thread(this::stopProcesses);

  Lab(boolean noDelay) throws IOException, InterruptedException {
    broker = new Mosquitto(folder, noDelay);
    publisher = new Publisher(broker);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  /**
   * Runs the launcher with a display for each text of settings. Display n is on {@code FIRST_BUS +
   * n}, under the base topic {@code dn}. Returns once all are connected.
   */
  Process seglcd(List<String> displays) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("seglcd.home") + "/seglcd", "run"));
    for (int n = 0; n < displays.size(); n++) {
      String settings =
          "bus: %d\nmqtt.url: %s\nmqtt.topic: d%d\n%s"
              .formatted(FIRST_BUS + n, broker.url(), n, displays.get(n));
      command.add(Files.writeString(folder.resolve("d" + n + ".yaml"), settings).toString());
    }
    Path log = folder.resolve("seglcd.log");
    ProcessBuilder builder =
        wire.tap(new ProcessBuilder(command))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_OPTS", String.join(" ", JVM_OPTIONS));
    Process process = start(builder);
    for (int wait = 0;
        Files.readAllLines(log).stream().filter(line -> line.contains("is connected")).count()
            < displays.size();
        wait++) {
      if (!process.isAlive() || wait == 600) {
        throw new IOException("SegLCD did not start:\n" + Files.readString(log));
      }
      Thread.sleep(200);
    }
    Thread.sleep(1000);
    return process;
  }

  static void stop(Process process) {
    process.destroy();
    process.onExit().join();
  }

  private void stopProcesses() {
    processes.forEach(Lab::stop);
    broker.close();
  }

  @Override
  public void close() throws IOException {
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
    publisher.close();
    stopProcesses();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
