package io.seglcd.glass.internal.layout;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Cell;
import io.seglcd.api.Frame;
import io.seglcd.api.Refusal;
import io.seglcd.glass.internal.field.Place;
import io.seglcd.glass.internal.field.Place.Mark;
import io.seglcd.glass.internal.font.Face;
import io.seglcd.glass.internal.font.Font;
import io.seglcd.glass.internal.table.Segment;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One digit while its field is being read. */
final class Digit {
  /** The number that the table gives it; empty if the layout spells it out. */
  final String label;

  final Map<String, Segment> strokes = new TreeMap<>();
  final Map<Mark, List<Segment>> marks = new EnumMap<>(Mark.class);

  Digit(String label, Map<String, Segment> parts) {
    this.label = label;
    strokes.putAll(parts);
    Optional.ofNullable(strokes.remove(Lettering.POINT))
        .ifPresent(point -> mark(Mark.POINT, point));
    Optional.ofNullable(strokes.remove(Lettering.APOSTROPHE))
        .ifPresent(tick -> mark(Mark.APOSTROPHE, tick));
    // A seven-segment digit beside starbursts shares their lettering.
    if (strokes.keySet().stream().allMatch(key -> key.matches("[a-f]|g1"))) {
      Optional.ofNullable(strokes.remove("g1")).ifPresent(bar -> strokes.put("g", bar));
    }
  }

  void mark(Mark mark, Segment segment) {
    if (marks.put(mark, Collections.singletonList(segment)) != null) {
      throw new Refusal(quote(segment.name()) + " is a second point in one gap; keep one of them.");
    }
  }

  /** Takes the middle bar from a half digit "-1", where it is the sign of the whole field. */
  @Nullable Segment detachMinus() {
    Segment bar = strokes.get("g");
    boolean half = strokes.keySet().stream().allMatch(key -> key.matches("[bcg]"));
    return half && Collections.frequency(strokes.values(), bar) == 1 ? strokes.remove("g") : null;
  }

  Face face() {
    if (strokes.keySet().stream().anyMatch(key -> key.matches("[ad][12]"))) {
      return Face.SIXTEEN;
    }
    return strokes.keySet().stream().allMatch(key -> key.matches("[a-g]"))
        ? Face.SEVEN
        : Face.FOURTEEN;
  }

  Place place(Font font, Function<Segment, Cell> take) {
    Face face = face();
    Map<Integer, Cell> elements = new HashMap<>();
    strokes.forEach(
        (key, segment) -> {
          for (long bits = face.shape(Collections.singleton(key)); bits != 0; bits &= bits - 1) {
            if (elements.put(Long.numberOfTrailingZeros(bits), take.apply(segment)) != null) {
              throw new Refusal(
                  "A digit has both " + key.charAt(0) + " and " + key + "; name each half.");
            }
          }
        });
    Map<Mark, Frame> frames = new EnumMap<>(Mark.class);
    marks.forEach(
        (mark, segments) ->
            frames.put(mark, Frame.of(segments.stream().map(take).collect(Collectors.toList()))));
    return new Place(face, font, elements, frames);
  }
}
