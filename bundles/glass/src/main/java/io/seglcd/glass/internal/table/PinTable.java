package io.seglcd.glass.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A vendor's table of which segment lies at which pin and COM. Immutable. */
public final class PinTable {
  private final Crossings table;
  private final Map<Integer, Map<String, Segment>> digits;
  private final Map<String, Segment> names = new HashMap<>();

  private PinTable(Crossings table) {
    this.table = table;
    this.digits = DigitNames.find(table);
    digits.forEach(
        (number, letters) ->
            letters.forEach((letter, segment) -> names.put(number + letter, segment)));
    names.putAll(table.segments);
  }

  /** Reads a table, or throws a {@link Refusal} with a line. */
  public static PinTable parse(String text) {
    return new PinTable(TableReader.read(text));
  }

  /** Whether the table counts the chip's own SEGs and COMs rather than the glass's pins. */
  public boolean hasChipNumbers() {
    return table.axis == Axis.SEG;
  }

  /** The pins that are not COM pins, rising. */
  public List<Integer> segmentPins() {
    return table.pins.stream()
        .filter(pin -> !table.comPins.contains(pin))
        .collect(Collectors.toList());
  }

  /** The numbers in the COM labels, rising. */
  public List<Integer> coms() {
    return new ArrayList<>(table.coms);
  }

  /** By pin and then by COM, however the table was laid out. */
  public List<Segment> segments() {
    List<Segment> sorted = new ArrayList<>(table.segments.values());
    sorted.sort(Comparator.comparingInt(Segment::pin).thenComparingInt(Segment::com));
    return sorted;
  }

  /** The segment of this name in any letter case; 1B also finds B1 and 1BC. */
  public @Nullable Segment find(String name) {
    return names.get(Names.key(name));
  }

  /** Each digit's segments under the vendor's letters in capitals, by rising digit number. */
  public Map<Integer, Map<String, Segment>> digits() {
    return Collections.unmodifiableMap(digits);
  }

  /** Such as {@code "1A" at pin 5, COM1}. */
  public String describe(Segment segment) {
    return table.describe(segment);
  }
}
