package io.seglcd.glass.internal.layout;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import io.seglcd.glass.Field;
import io.seglcd.glass.internal.field.DigitsField;
import io.seglcd.glass.internal.field.Place;
import io.seglcd.glass.internal.field.Place.Mark;
import io.seglcd.glass.internal.font.Face;
import io.seglcd.glass.internal.font.Font;
import io.seglcd.glass.internal.table.Segment;
import io.seglcd.text.Words;
import io.seglcd.text.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a digits field. */
final class DigitsReader {
  static final List<String> KEYS =
      Collections.unmodifiableList(
          Arrays.asList(
              "digits", "points", "points-before", "colons", "minus", "segments", "glyphs"));

  private static final int MOST_DIGITS = 64;
  private static final String COLON = "colon";

  private final Board board;
  private final String name;
  private final Map<String, YamlNode> keys;
  private final Lettering lettering;
  private final List<Digit> digits = new ArrayList<>();

  DigitsReader(Board board, String name, Map<String, YamlNode> keys) {
    this.board = board;
    this.name = name;
    this.keys = keys;
    this.lettering = new Lettering(board.table(), keys.get("segments"));
  }

  Field read(YamlNode list) {
    for (YamlNode item : Nodes.oneOrMore(list)) {
      digits.add(Nodes.at(item.line(), () -> item.isMap() ? spelt(item) : numbered(item.text())));
    }
    lettering.requireAllFound();
    return field();
  }

  /** Every digit of the table, the lowest number at the left. */
  Field readAll() {
    board
        .table()
        .digits()
        .forEach(
            (number, letters) -> {
              try {
                digits.add(numbered(number.toString()));
              } catch (Refusal e) {
                throw e.in(Layout.PINS).atLine(letters.values().iterator().next().line());
              }
            });
    return field();
  }

  private Digit numbered(String label) {
    Map<String, Segment> parts =
        label.matches("[0-9]{1,3}")
            ? lettering.of(Integer.parseInt(label))
            : Collections.emptyMap();
    if (parts.isEmpty()) {
      List<String> known =
          board.table().digits().keySet().stream()
              .map(String::valueOf)
              .collect(Collectors.toList());
      throw new Refusal(
          "The table has no digit "
              + quote(label)
              + (known.isEmpty() ? "; name" : "; use " + Words.either(known) + ", or name")
              + " its segments, such as {b: S1, c: S2}.");
    }
    return new Digit(Integer.valueOf(label).toString(), parts);
  }

  private Digit spelt(YamlNode node) {
    List<String> allowed = new ArrayList<>(Lettering.KEYS);
    allowed.add(COLON);
    Map<String, YamlNode> names = node.map(allowed);
    YamlNode colon = names.remove(COLON);
    Map<String, Segment> parts = new HashMap<>();
    names.forEach((key, segment) -> parts.put(key, board.segment(segment)));
    Digit digit = new Digit("", parts);
    if (digit.strokes.isEmpty()) {
      throw node.refuse("This digit has no segment; name them, such as {b: S1, c: S2}.");
    }
    if (colon != null) {
      colon(digit, colon);
    }
    return digit;
  }

  private Field field() {
    if (digits.isEmpty() || digits.size() > MOST_DIGITS) {
      throw new Refusal(
          "A field has 1 to "
              + MOST_DIGITS
              + " digits; list them in the layout, such as digits: [1, 2, 3].");
    }
    points();
    Nodes.entries(keys.get("colons"))
        .forEach((label, names) -> colon(digits.get(index(label, names)), names));
    Segment minus = minus();
    requireOneJobEach(minus);
    Map<Face, Font> fonts = new EnumMap<>(Face.class);
    List<Place> places = new ArrayList<>();
    for (Digit digit : digits) {
      Font font =
          fonts.computeIfAbsent(digit.face(), face -> Glyphs.font(face, keys.get("glyphs")));
      places.add(digit.place(font, segment -> board.take(segment, name)));
    }
    return new DigitsField(name, places, minus == null ? null : board.take(minus, name));
  }

  private void points() {
    YamlNode points = keys.get("points");
    String side = points != null && points.isScalar() ? points.text() : "after";
    if (points != null && !side.matches("after|before|none")) {
      throw points.refuse(
          "Points are after, before or none, or named by digit, such as {1: P1, 2: P2}.");
    }
    Nodes.entries(points == null || points.isScalar() ? null : points)
        .forEach((label, point) -> point(index(label, point), board.segment(point)));
    Nodes.entries(keys.get("points-before"))
        .forEach((label, point) -> point(index(label, point) - 1, board.segment(point)));
    for (int i = 0; i < digits.size() && !side.equals("none"); i++) {
      int after = side.equals("before") ? i - 1 : i;
      Segment own = ownPoint(digits.get(i));
      if (own != null && !digits.get(Math.max(0, after)).marks.containsKey(markAfter(after))) {
        point(after, own);
      }
    }
  }

  /** The table's 3DP or 3P, unless it has another job. */
  private @Nullable Segment ownPoint(Digit digit) {
    return Stream.of("DP", "P")
        .map(letter -> digit.label.isEmpty() ? null : board.table().find(digit.label + letter))
        .filter(
            point -> point != null && board.isSpare(point) && !digit.strokes.containsValue(point))
        .filter(point -> digit.marks.values().stream().noneMatch(mark -> mark.contains(point)))
        .findFirst()
        .orElse(null);
  }

  private void point(int after, Segment segment) {
    digits.get(Math.max(0, after)).mark(markAfter(after), segment);
  }

  private static Mark markAfter(int index) {
    return index < 0 ? Mark.POINT_BEFORE : Mark.POINT;
  }

  private void colon(Digit digit, YamlNode names) {
    List<Segment> dots =
        Nodes.oneOrMore(names).stream().map(board::segment).collect(Collectors.toList());
    if (dots.isEmpty()) {
      throw names.refuse("This colon has no segment; name one, or a list of two.");
    }
    digit.marks.put(Mark.COLON, dots);
  }

  private @Nullable Segment minus() {
    Segment ofHalfDigit = digits.get(0).detachMinus();
    YamlNode given = keys.get("minus");
    return given == null ? ofHalfDigit : board.segment(given);
  }

  private int index(String label, YamlNode at) {
    List<String> labels = digits.stream().map(digit -> digit.label).collect(Collectors.toList());
    if (label.isEmpty() || !labels.contains(label)) {
      throw at.refuse(
          "This field has no digit " + quote(label) + "; use a number from its digits.");
    }
    return labels.indexOf(label);
  }

  /** A cell with two jobs would light in two places. Only a colon may use its gap's point. */
  private void requireOneJobEach(@Nullable Segment minus) {
    List<Segment> jobs = new ArrayList<>();
    for (Digit digit : digits) {
      jobs.addAll(new LinkedHashSet<>(digit.strokes.values()));
      digit.marks.forEach((mark, segments) -> jobs.addAll(segments));
      List<Segment> colon = digit.marks.getOrDefault(Mark.COLON, Collections.emptyList());
      digit.marks.getOrDefault(Mark.POINT, Collections.emptyList()).stream()
          .filter(point -> colon.size() > 1 && colon.contains(point))
          .forEach(jobs::remove);
    }
    if (jobs.contains(minus)) {
      throw new Refusal(
          "The minus of "
              + quote(name)
              + " is part of a digit; remove minus, and a spare digit shows the sign.");
    }
    Set<Segment> seen = new HashSet<>();
    for (Segment segment : jobs) {
      if (!seen.add(segment)) {
        throw new Refusal(
            quote(segment.name())
                + " is in two places of "
                + quote(name)
                + "; keep one in the layout.");
      }
    }
  }
}
