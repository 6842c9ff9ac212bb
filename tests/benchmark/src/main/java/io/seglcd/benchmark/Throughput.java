package io.seglcd.benchmark;

import io.seglcd.benchmark.Wiretap.Transfer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Messages a second, and processor time for each, under a flood of JSON. */
final class Throughput {
  private static final int MESSAGES = 100_000;
  private static final int WARM_UP_ROUNDS = 1;
  private static final int ROUNDS = 7;

  private record Round(double perSecond, double cpuMicros, double busPercent) {}

  private Throughput() {}

  static void measure(Lab lab) throws IOException, InterruptedException {
    List<Integer> sizes = List.of(1, 10, 100, 100);
    List<String> displays = new ArrayList<>();
    for (int n = 0; n < sizes.size(); n++) {
      displays.add(settings(n, sizes.get(n), n == 3));
    }
    Process seglcd = lab.seglcd(displays);
    BareSubscriber bare = new BareSubscriber(lab);
    Map<String, List<Round>> results = new LinkedHashMap<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      if (round == 0) {
        results.clear();
      }
      results.computeIfAbsent("bare Paho", key -> new ArrayList<>()).add(bare(lab, bare));
      for (int n = 0; n < sizes.size(); n++) {
        String name =
            "SegLCD, "
                + sizes.get(n)
                + (n == 0 ? " mapping" : " mappings")
                + (n == 3 ? " with wildcards" : "");
        results
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(ours(lab, seglcd, n, sizes.get(n)));
      }
    }
    Table.head("median of " + ROUNDS, "messages a second", "µs of CPU each", "% of a 100 kHz bus");
    results.forEach(
        (name, rounds) ->
            Table.row(
                name,
                median(rounds, Round::perSecond),
                median(rounds, Round::cpuMicros),
                median(rounds, Round::busPercent)));
  }

  private static String settings(int display, int mappings, boolean wildcards) {
    return IntStream.range(0, mappings)
        .mapToObj(
            i ->
                "- {topic: p%d/%d/%s, path: /temp, field: value, decimals: 1, stale: 1h}\n"
                    .formatted(display, i, wildcards ? "+" : "t"))
        .collect(Collectors.joining("", "refresh.seconds: 0\nmappings:\n", ""));
  }

  private static byte[] flood(IntFunction<String> topic) {
    ByteArrayOutputStream packets = new ByteArrayOutputStream();
    for (int i = 0; i < MESSAGES; i++) {
      String json =
          "{\"id\":\"boiler-7\",\"temp\":%d.%02d,\"humidity\":48,\"ok\":true}"
              .formatted(i / 100 % 900, i % 100);
      packets.writeBytes(Publisher.packet(topic.apply(i), json));
    }
    return packets.toByteArray();
  }

  private static Round bare(Lab lab, BareSubscriber bare) throws IOException {
    byte[] flood = flood(i -> BareSubscriber.IGNORED);
    double cpu = cpuMicros(bare.process);
    long start = lab.publisher.write(flood);
    lab.publisher.send(BareSubscriber.MARK, "");
    return new Round(
        MESSAGES * 1e9 / (bare.nextArrival() - start),
        (cpuMicros(bare.process) - cpu) / MESSAGES,
        0);
  }

  /** The flood ends with a value of its own, and the clock stops when that is on the wire. */
  private static Round ours(Lab lab, Process seglcd, int display, int mappings)
      throws IOException, InterruptedException {
    byte[] flood = flood(i -> "p%d/%d/t".formatted(display, i % mappings));
    double cpu = cpuMicros(seglcd);
    long start = lab.publisher.write(flood);
    lab.publisher.send("p%d/0/t".formatted(display), "{\"temp\":-88.8}");
    lab.wire.awaitQuiet();
    List<Transfer> transfers = lab.wire.on(Lab.FIRST_BUS + display, start, Long.MAX_VALUE);
    double nanos = (double) (transfers.get(transfers.size() - 1).nanos() - start);
    double busyNanos = 90_000.0 * transfers.stream().mapToInt(Transfer::wireBytes).sum();
    return new Round(
        MESSAGES * 1e9 / nanos, (cpuMicros(seglcd) - cpu) / MESSAGES, 100 * busyNanos / nanos);
  }

  private static double cpuMicros(Process process) {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e3;
  }

  private static double median(List<Round> rounds, Function<Round, Double> figure) {
    return Latency.percentile(rounds.stream().map(figure).toList(), 50);
  }
}
