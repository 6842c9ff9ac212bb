package io.seglcd.glass.internal.table;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Cell;
import io.seglcd.api.Refusal;
import io.seglcd.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Collects a table's cells, whichever way round and in however many blocks they come. */
final class Crossings {
  private static final int LONGEST_NAME = 40;

  final Map<String, Segment> segments = new LinkedHashMap<>();
  final NavigableSet<Integer> pins = new TreeSet<>();
  final NavigableSet<Integer> coms = new TreeSet<>();
  final Set<Integer> comPins = new HashSet<>();
  private final Set<Integer> segmentPins = new HashSet<>();
  private final Map<String, Boolean> named = new HashMap<>();
  Axis axis = Axis.PIN;

  void add(Axis counted, int pin, int com, String cell, int line) {
    if (!pins.isEmpty() && counted != axis) {
      throw new Refusal("One block counts pins and another SEGs; start both with the same word.");
    }
    axis = counted;
    pins.add(pin);
    coms.add(com);
    if (pins.size() > Cell.SEGS || coms.size() > Cell.COMS) {
      throw new Refusal(
          "A pin table may have "
              + Cell.SEGS
              + " pins and "
              + Cell.COMS
              + " COMs; remove the rest.");
    }
    String place = place(pin, com);
    boolean comPin = Names.marksComPin(cell);
    boolean isName = Names.isName(cell);
    Boolean wasName = named.put(place, isName);
    if (wasName != null && (wasName || isName)) {
      throw new Refusal("The table has " + place + " twice; check the row and column numbers.");
    }
    if (comPin) {
      comPins.add(pin);
    } else if (isName) {
      segmentPins.add(pin);
      name(new Segment(cell, pin, com, line));
    }
    if (comPins.contains(pin) && segmentPins.contains(pin)) {
      throw new Refusal(
          quote(cell)
              + " at "
              + place
              + " makes that pin both a COM pin and a segment pin; check the row's blank cells.");
    }
  }

  private void name(Segment segment) {
    String name = segment.name();
    if (name.length() > LONGEST_NAME || !Words.plain(name, LONGEST_NAME).equals(name)) {
      throw new Refusal(
          describe(segment)
              + " is no name; use at most "
              + LONGEST_NAME
              + " printable characters.");
    }
    if (name.indexOf('\uFFFD') >= 0) {
      throw new Refusal(describe(segment) + " has a broken character; type the name again.");
    }
    if (name.matches("#[A-Z/0]+[!?]")) {
      throw new Refusal(describe(segment) + " is a spreadsheet's error; type the name again.");
    }
    Segment other = segments.put(Names.key(name), segment);
    if (other != null) {
      throw usedTwice(name, other, segment);
    }
  }

  Refusal usedTwice(String name, Segment first, Segment second) {
    return new Refusal(
            quote(name)
                + " is used twice, at "
                + place(first.pin(), first.com())
                + " and at "
                + place(second.pin(), second.com())
                + "; rename one.")
        .atLine(second.line());
  }

  String describe(Segment segment) {
    return quote(segment.name()) + " at " + place(segment.pin(), segment.com());
  }

  private String place(int pin, int com) {
    return axis.name(pin) + ", " + Axis.COM.name(com);
  }
}
