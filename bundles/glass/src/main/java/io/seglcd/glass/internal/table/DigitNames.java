package io.seglcd.glass.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the digits among a table's names. */
final class DigitNames {
  private static final String NUMBER = "([0-9]{1,3})";
  private static final Pattern NUMBER_FIRST =
      Pattern.compile(NUMBER + "[-_]?(DP|[ADG][12]|[A-G]+|[H-U])");
  private static final Pattern LETTER_FIRST = Pattern.compile("(DP|[A-G]+)[-_]?" + NUMBER);
  private static final Pattern RUN_TOGETHER = Pattern.compile(NUMBER + "[A-G](?:\\1[A-G])+");
  private static final Pattern STROKES = Pattern.compile("[A-G]+");

  /** With fewer of A1 to G1, they are symbols such as a battery's B1. */
  private static final int STROKES_OF_A_DIGIT = 5;

  /** One segment of one digit, such as the C of {@code 1BC}. */
  private static final class Part {
    final int digit;
    final String letter;
    final Segment segment;

    Part(int digit, String letter, Segment segment) {
      this.digit = digit;
      this.letter = letter;
      this.segment = segment;
    }
  }

  private DigitNames() {}

  static boolean isStroke(String name) {
    return NUMBER_FIRST.matcher(Names.key(name)).matches();
  }

  /** Each digit's segments under their letters, by the digit's number. */
  static Map<Integer, Map<String, Segment>> find(Crossings table) {
    Map<Integer, List<Part>> digits = group(table, false);
    Map<Integer, List<Part>> reversed = group(table, true);
    // A lone 24H or 4G is a symbol.
    digits.values().removeIf(parts -> strokes(parts).size() < 2);
    reversed.keySet().removeAll(digits.keySet());
    reversed.forEach(
        (number, parts) -> {
          if (isWhole(parts) || isHalf(parts, reversed.get(number + 1))) {
            digits.put(number, parts);
          }
        });
    Map<Integer, Map<String, Segment>> found = new TreeMap<>();
    digits.forEach((number, parts) -> found.put(number, byLetter(parts, table)));
    return found;
  }

  private static boolean isWhole(@Nullable List<Part> parts) {
    return parts != null && strokes(parts).size() >= STROKES_OF_A_DIGIT;
  }

  private static boolean isHalf(List<Part> parts, @Nullable List<Part> next) {
    return isWhole(next) && strokes(parts).containsAll(Arrays.asList("B", "C"));
  }

  private static Set<String> strokes(List<Part> parts) {
    return parts.stream()
        .map(part -> part.letter)
        .filter(letter -> letter.charAt(0) <= 'G' && !letter.equals("DP"))
        .collect(Collectors.toSet());
  }

  private static Map<String, Segment> byLetter(List<Part> parts, Crossings table) {
    Map<String, Segment> letters = new TreeMap<>();
    for (Part part : parts) {
      Segment other = letters.put(part.letter, part.segment);
      if (other != null && !other.equals(part.segment)) {
        throw table.usedTwice(part.digit + part.letter, other, part.segment);
      }
    }
    return letters;
  }

  private static Map<Integer, List<Part>> group(Crossings table, boolean letterFirst) {
    return table.segments.values().stream()
        .flatMap(segment -> parts(segment, letterFirst).stream())
        .collect(Collectors.groupingBy(part -> part.digit, TreeMap::new, Collectors.toList()));
  }

  /** Reads 1A, 1BC, 1B/1C, 1B/C and 1B1C; nothing if any piece of the name is something else. */
  private static List<Part> parts(Segment segment, boolean letterFirst) {
    String key = Names.key(segment.name());
    Matcher together = RUN_TOGETHER.matcher(key);
    key = together.matches() ? together.group(1) + key.replace(together.group(1), "") : key;
    List<Part> parts = new ArrayList<>();
    for (String piece : key.split("[/,+&、 ]+", -1)) {
      Matcher name = (letterFirst ? LETTER_FIRST : NUMBER_FIRST).matcher(piece);
      if (name.matches()) {
        int digit = Integer.parseInt(name.group(letterFirst ? 2 : 1));
        add(parts, digit, name.group(letterFirst ? 1 : 2), segment);
      } else if (!parts.isEmpty() && STROKES.matcher(piece).matches()) {
        add(parts, parts.get(0).digit, piece, segment);
      } else {
        return new ArrayList<>();
      }
    }
    return parts;
  }

  private static void add(List<Part> parts, int digit, String letters, Segment segment) {
    if (STROKES.matcher(letters).matches()) {
      letters.chars().forEach(c -> parts.add(new Part(digit, String.valueOf((char) c), segment)));
    } else {
      parts.add(new Part(digit, letters, segment));
    }
  }
}
