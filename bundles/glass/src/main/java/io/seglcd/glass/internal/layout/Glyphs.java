package io.seglcd.glass.internal.layout;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import io.seglcd.glass.internal.font.Face;
import io.seglcd.glass.internal.font.Font;
import io.seglcd.text.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the glyphs that a field adds or replaces. */
final class Glyphs {
  private static final int MOST_GLYPHS = 256;
  private static final Pattern LETTER = Pattern.compile("[^\\s,][12]?");

  private Glyphs() {}

  static Font font(Face face, @Nullable YamlNode glyphs) {
    Map<String, YamlNode> entries = Nodes.entries(glyphs);
    if (glyphs != null && entries.size() > MOST_GLYPHS) {
      throw glyphs.refuse("A field may have " + MOST_GLYPHS + " glyphs of its own; remove some.");
    }
    Font font = Font.of(face);
    for (Map.Entry<String, YamlNode> glyph : entries.entrySet()) {
      Font before = font;
      YamlNode shape = glyph.getValue();
      font =
          Nodes.at(shape.line(), () -> before.with(character(glyph.getKey()), shape(face, shape)));
    }
    return font;
  }

  private static char character(String key) {
    if (key.length() != 1 || key.charAt(0) <= ' ') {
      throw new Refusal(
          "A glyph is for one character, and "
              + quote(key)
              + " is not one that can have it; choose another.");
    }
    return key.charAt(0);
  }

  private static long shape(Face face, YamlNode node) {
    String spelt =
        Nodes.oneOrMore(node).stream().map(YamlNode::text).collect(Collectors.joining(" "));
    if (face == Face.MATRIX) {
      return Face.dots(Arrays.asList(spelt.trim().split("\\s+")));
    }
    List<String> letters = new ArrayList<>();
    for (Matcher letter = LETTER.matcher(spelt.toLowerCase(Locale.ROOT)); letter.find(); ) {
      letters.add(letter.group());
    }
    return face.shape(letters);
  }
}
