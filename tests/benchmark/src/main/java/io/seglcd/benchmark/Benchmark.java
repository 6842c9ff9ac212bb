package io.seglcd.benchmark;

import io.seglcd.text.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints each measurement as a Markdown table. */
public final class Benchmark {
  private interface Part {
    void measure(Lab lab) throws IOException, InterruptedException;
  }

  private Benchmark() {}

  public static void main(String[] chosen) throws IOException, InterruptedException {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("traffic", Traffic::measure);
    parts.put("latency", Latency::measure);
    parts.put("throughput", Throughput::measure);
    parts.put("footprint", Footprint::measure);
    System.out.printf(
        "Java %s, %d cores, %s%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.arch"));
    for (String name : chosen.length == 0 ? parts.keySet() : List.of(chosen)) {
      Part part = parts.get(name);
      if (part == null) {
        System.err.println(Words.unknown("measurement", name, parts.keySet()).getMessage());
        System.exit(2);
        return;
      }
      System.out.printf("%n## %s%n", name);
      try (Lab lab = new Lab(!name.equals("throughput"))) {
        part.measure(lab);
      }
    }
  }
}
