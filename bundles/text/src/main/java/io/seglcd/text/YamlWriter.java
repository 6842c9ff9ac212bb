package io.seglcd.text;

import java.util.List;

/** Writes a node in flow style, which needs no indentation and so can keep every part's line. */
final class YamlWriter {
  private final StringBuilder out = new StringBuilder();
  private int line;

  private YamlWriter(int line) {
    this.line = line;
  }

  static String write(YamlNode node) {
    YamlWriter writer = new YamlWriter(node.line());
    writer.node(node);
    return writer.out.toString();
  }

  private void node(YamlNode node) {
    for (; line < node.line(); line++) {
      out.append("\n ");
    }
    if (node.isEmpty()) {
      out.append(node.text().isEmpty() ? "!!null \"\"" : node.text());
    } else if (node.isScalar()) {
      scalar(node.text());
    } else {
      collection(node.children(), node.isMap());
    }
  }

  private void collection(List<YamlNode> children, boolean map) {
    out.append(map ? '{' : '[');
    for (int i = 0; i < children.size(); i++) {
      if (i > 0) {
        out.append(map && i % 2 == 1 ? ": " : ", ");
      }
      node(children.get(i));
    }
    out.append(map ? '}' : ']');
  }

  private void scalar(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
        out.append(c);
      } else {
        out.append(String.format("\\u%04X", (int) c));
      }
    }
    out.append('"');
  }
}
