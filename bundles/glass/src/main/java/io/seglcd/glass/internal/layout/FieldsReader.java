package io.seglcd.glass.internal.layout;

import static io.seglcd.text.Words.quote;
import static java.util.Objects.requireNonNull;

import io.seglcd.api.Frame;
import io.seglcd.api.Refusal;
import io.seglcd.glass.Field;
import io.seglcd.glass.internal.field.BarField;
import io.seglcd.glass.internal.field.ChoiceField;
import io.seglcd.glass.internal.field.IconField;
import io.seglcd.glass.internal.table.Segment;
import io.seglcd.text.Values;
import io.seglcd.text.Words;
import io.seglcd.text.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a glass's fields, from a layout or from the table's names alone. */
final class FieldsReader {
  private static final List<String> KINDS =
      Arrays.asList("digits", "icon", "bar", "choice", "matrix");
  private static final int MOST_PARTS = 256;

  private final Board board;
  private final FieldNames names = new FieldNames();
  private final List<Field> fields = new ArrayList<>();

  FieldsReader(Board board) {
    this.board = board;
  }

  /** All digits as {@code main}, and each symbol as an icon. */
  List<Field> fromNames() {
    if (!board.table().digits().isEmpty()) {
      fields.add(new DigitsReader(board, names.claim("main"), Collections.emptyMap()).readAll());
    }
    for (Segment segment : board.table().segments()) {
      if (board.isSpare(segment)) {
        String name = names.adapt(segment.name());
        fields.add(new IconField(name, Frame.of(board.take(segment, name))));
      }
    }
    return fields;
  }

  List<Field> fromLayout(YamlNode layout) {
    board.noteMentions(layout);
    layout
        .map()
        .forEach(
            (name, node) ->
                fields.add(Nodes.at(layout.keyLine(name), () -> field(names.claim(name), node))));
    if (fields.isEmpty()) {
      throw layout.refuse(
          "The layout lists no field; add one such as value: {digits: [1, 2]}, or remove fields.");
    }
    return fields;
  }

  private Field field(String name, YamlNode node) {
    String kind = kind(name, node);
    YamlNode parts = requireNonNull(node.map().get(kind));
    switch (kind) {
      case "digits":
        return new DigitsReader(board, name, node.map(DigitsReader.KEYS)).read(parts);
      case "matrix":
        return new MatrixReader(board, name).read(parts, node.map(MatrixReader.KEYS));
      case "bar":
        return bar(name, parts, node.map(Arrays.asList("bar", "outline")).get("outline"));
      default:
        node.map(Collections.singleton(kind));
        return kind.equals("icon") ? new IconField(name, some(parts, name)) : choice(name, parts);
    }
  }

  private static String kind(String name, YamlNode node) {
    List<String> kinds = new ArrayList<>(node.map().keySet());
    kinds.retainAll(KINDS);
    if (kinds.size() == 1) {
      return kinds.get(0);
    }
    Set<String> keys = new LinkedHashSet<>(KINDS);
    keys.addAll(DigitsReader.KEYS);
    keys.addAll(Arrays.asList("outline", "gap"));
    node.map(keys);
    throw new Refusal(
        "The field " + quote(name) + " needs exactly one of " + Words.either(KINDS) + ".");
  }

  private Field bar(String name, YamlNode list, @Nullable YamlNode outline) {
    Frame frame = outline == null ? Frame.EMPTY : board.take(outline, name);
    Frame used = frame;
    List<Frame> steps = new ArrayList<>();
    for (YamlNode item : Nodes.oneOrMore(list)) {
      Frame step = some(item, name);
      if (!step.minus(used).equals(step)) {
        throw item.refuse(
            "Step " + (steps.size() + 1) + " repeats a segment of this bar; name each once.");
      }
      used = used.plus(step);
      steps.add(step);
    }
    requireFew(steps, list, "steps, such as [B1, B2, B3]");
    return new BarField(name, steps, frame);
  }

  private Field choice(String name, YamlNode node) {
    Map<String, Frame> pictures = new LinkedHashMap<>();
    if (node.isMap()) {
      node.map().forEach((choice, segments) -> pictures.put(choice, board.take(segments, name)));
    } else {
      Nodes.oneOrMore(node).forEach(segment -> pictures.put(segment.text(), some(segment, name)));
    }
    requireFew(pictures.keySet(), node, "choices, such as {C: U1, F: U2}");
    for (String choice : pictures.keySet()) {
      if (choice.isEmpty() || !Values.clean(choice).equals(choice)) {
        throw new Refusal(
                "No message could pick "
                    + quote(choice)
                    + "; name it without outer spaces or quotes.")
            .atLine(node.keyLine(choice));
      }
    }
    return new ChoiceField(name, pictures);
  }

  private Frame some(YamlNode segments, String field) {
    Frame frame = board.take(segments, field);
    if (frame.isEmpty()) {
      throw segments.refuse(
          "A segment's name is missing here; put one that starts with # in quotes.");
    }
    return frame;
  }

  private static void requireFew(Collection<?> parts, YamlNode node, String what) {
    if (parts.isEmpty() || parts.size() > MOST_PARTS) {
      throw node.refuse("Give this field 1 to " + MOST_PARTS + " " + what + ".");
    }
  }
}
