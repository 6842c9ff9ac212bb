package io.seglcd.glass.internal.layout;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import io.seglcd.glass.internal.table.Names;
import io.seglcd.glass.internal.table.PinTable;
import io.seglcd.glass.internal.table.Segment;
import io.seglcd.text.Words;
import io.seglcd.text.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a vendor's letters for a digit's segments into ours. */
final class Lettering {
  static final String POINT = "point";
  static final String APOSTROPHE = "apostrophe";
  static final List<String> KEYS =
      Collections.unmodifiableList(
          Arrays.asList("a b c d e f g a1 a2 d1 d2 g1 g2 h i j k l m point apostrophe".split(" ")));

  /** This many letters beyond G are a starburst's segments; fewer are symbols. */
  private static final int LETTERS_OF_A_STARBURST = 4;

  private final PinTable table;
  private final Map<String, YamlNode> given;
  private final Set<String> found = new HashSet<>();

  Lettering(PinTable table, @Nullable YamlNode segments) {
    this.table = table;
    this.given = segments == null ? Collections.emptyMap() : segments.map(KEYS);
  }

  /** The digit's segments under our letters. Its point is here only if the layout gave a letter. */
  Map<String, Segment> of(int digit) {
    Map<String, Segment> rest =
        new TreeMap<>(table.digits().getOrDefault(digit, Collections.emptyMap()));
    Map<String, Segment> ours = new HashMap<>();
    given.forEach(
        (key, node) -> {
          String letter = Names.key(node.text());
          Segment segment = table.find(digit + letter);
          segment = segment == null ? table.find(letter + digit) : segment;
          if (segment != null) {
            ours.put(key, segment);
            rest.remove(letter);
            found.add(key);
          }
        });
    rest.keySet().removeIf(letter -> letter.endsWith("P"));
    boolean split = hasHalves(rest.keySet()) || hasHalves(ours.keySet());
    boolean lettered = ours.keySet().stream().anyMatch(key -> key.matches("[h-m]"));
    List<String> unknown = new ArrayList<>();
    rest.forEach(
        (letter, segment) -> {
          String key = letter.toLowerCase(Locale.ROOT);
          boolean known = KEYS.contains(key) && (split || lettered || key.compareTo("h") < 0);
          if (!known || ours.putIfAbsent(key, segment) != null) {
            unknown.add(letter);
          }
        });
    if (unknown.size() >= (split || lettered ? 1 : LETTERS_OF_A_STARBURST)) {
      throw new Refusal(
          "Vendors letter digits like "
              + digit
              + " in different ways; say in the layout which segment "
              + Words.either(unknown)
              + " is, such as segments: {g1: G, g2: K, h: H, i: J}.");
    }
    return ours;
  }

  /** Refuses a letter that none of the digits had. */
  void requireAllFound() {
    given.forEach(
        (key, letter) -> {
          if (!found.contains(key)) {
            throw letter.refuse(
                "None of these digits has a segment "
                    + quote(letter.text())
                    + "; give the letter alone, as the table has it.");
          }
        });
  }

  private static boolean hasHalves(Set<String> letters) {
    return letters.stream().anyMatch(letter -> letter.matches("(?i)[adg][12]"));
  }
}
