package io.seglcd.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.seglcd.api.Refusal;
import io.seglcd.text.YamlNode;
import java.util.List;
import java.util.Map;

/** Any YAML; what parses must come back the same from its source. */
public final class YamlFuzzer {
  private YamlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    YamlNode node;
    try {
      node = YamlNode.parse(new String(input, UTF_8));
    } catch (Refusal refusal) {
      Checks.require(refusal.line() > 0, "a refusal has no line");
      return;
    }
    Checks.require(
        content(node).equals(content(YamlNode.parse(node.source()))), "the source differs");
  }

  private static List<?> content(YamlNode node) {
    if (node.isMap()) {
      return node.map().entrySet().stream()
          .map(entry -> Map.entry(entry.getKey(), content(entry.getValue())))
          .toList();
    }
    return node.isList()
        ? node.list().stream().map(YamlFuzzer::content).toList()
        : List.of(node.isEmpty(), node.text());
  }
}
