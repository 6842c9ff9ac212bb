package io.seglcd.glass.internal.font;

import io.seglcd.glass.internal.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the built-in fonts from the text files beside this class. */
final class FontFiles {
  private final Map<Character, Long> usual = new HashMap<>();
  private final Map<Character, Long> distinct = new HashMap<>();

  private FontFiles() {
    usual.put(' ', 0L);
  }

  static Font read(Face face) {
    FontFiles font = new FontFiles();
    if (face == Face.MATRIX) {
      font.dots(lines("matrix.txt"));
    } else {
      font.segments(face, lines(face == Face.SEVEN ? "seven.txt" : "fourteen.txt"));
    }
    if (face == Face.SIXTEEN) {
      font.segments(face, lines("sixteen.txt"));
    }
    return new Font(font.usual, font.distinct);
  }

  private void segments(Face face, List<String> lines) {
    for (String line : lines) {
      String[] shapes = line.substring(1).split(" or ", -1);
      usual.put(line.charAt(0), face.shape(words(shapes[0])));
      if (shapes.length > 1) {
        distinct.put(line.charAt(0), face.shape(words(shapes[1])));
      }
    }
  }

  private void dots(List<String> lines) {
    for (int top = 0; top < lines.size(); top += Face.MATRIX_ROWS + 1) {
      List<String> characters = words(lines.get(top));
      for (int i = 0; i < characters.size(); i++) {
        List<String> rows = new ArrayList<>();
        for (String line : lines.subList(top + 1, top + 1 + Face.MATRIX_ROWS)) {
          rows.add(words(line).get(i));
        }
        usual.put(characters.get(i).charAt(0), Face.dots(rows));
      }
    }
  }

  private static List<String> words(String line) {
    return Arrays.asList(line.trim().split(" +"));
  }

  private static List<String> lines(String file) {
    return Arrays.stream(Resources.text(FontFiles.class, file).split("\r?\n"))
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .collect(Collectors.toList());
  }
}
