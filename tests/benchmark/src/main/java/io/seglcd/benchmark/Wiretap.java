package io.seglcd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** What the preloaded stand-in for the device files has recorded. */
final class Wiretap {
  /** Its time is on the same clock as {@link System#nanoTime}. */
  record Transfer(long nanos, int bus, boolean isWrite, String hex) {
    byte[] bytes() {
      return HexFormat.of().parseHex(hex);
    }

    /** With the address byte. */
    int wireBytes() {
      return 1 + hex.length() / 2;
    }
  }

  private final Path library;
  private final Path log;

  Wiretap(Path folder) throws IOException, InterruptedException {
    library = folder.resolve("wiretap.so");
    log = Files.createFile(folder.resolve("wire.log"));
    String source = "tests/benchmark/src/main/c/wiretap.c";
    if (new ProcessBuilder(
                "gcc",
                "-O2",
                "-Wall",
                "-Werror",
                "-shared",
                "-fPIC",
                "-o",
                library.toString(),
                source)
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException("gcc could not build " + source);
    }
  }

  ProcessBuilder tap(ProcessBuilder process) {
    process
        .environment()
        .putAll(Map.of("LD_PRELOAD", library.toString(), "WIRETAP", log.toString()));
    return process;
  }

  List<Transfer> on(int bus) throws IOException {
    List<Transfer> transfers = new ArrayList<>();
    for (String line : Files.readAllLines(log)) {
      String[] parts = line.split(" ", -1);
      if (parts.length == 4 && Integer.parseInt(parts[1]) == bus) {
        transfers.add(new Transfer(Long.parseLong(parts[0]), bus, parts[2].equals("W"), parts[3]));
      }
    }
    return transfers;
  }

  List<Transfer> on(int bus, long from, long to) throws IOException {
    return on(bus).stream().filter(each -> each.nanos() >= from && each.nanos() < to).toList();
  }

  /** Waits until no bus has had a transfer for a second. */
  void awaitQuiet() throws IOException, InterruptedException {
    for (long size = -1; size != Files.size(log); Thread.sleep(1000)) {
      size = Files.size(log);
    }
  }
}
