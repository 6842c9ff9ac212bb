package io.seglcd.cli.draw;

import io.seglcd.api.Frame;
import io.seglcd.cli.draw.Block.Mark;
import io.seglcd.glass.Field;
import io.seglcd.glass.Glass;
import io.seglcd.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Lays out the fields of a glass: digits and dots on top, symbols beneath.
 *
 * @param ascii whether to do without block characters and without faint unlit segments
 * @param blinking the fields to label as blinking, where blinking cannot be shown
 */
record Sketch(Frame lit, boolean ascii, Set<String> blinking) {
  private static final int GAP = 3;

  Block of(Glass glass, int width) {
    List<Block> large = new ArrayList<>();
    List<Block> small = new ArrayList<>();
    for (Field field : glass.fields()) {
      Parts parts = new Parts(field.describe());
      switch (field.kind()) {
        case DIGITS -> large.add(digits(parts, width).above(caption(field)));
        case MATRIX -> large.add(matrix(parts).above(caption(field)));
        case ICON -> small.add(icon(field));
        case BAR -> small.add(bar(field, parts));
        case CHOICE -> small.add(choice(field, parts.part("choices")));
      }
    }
    return Block.flow(large, GAP, width).above(Block.flow(small, GAP, width));
  }

  private Block digits(Parts field, int width) {
    List<Parts> digits = field.parts("digits");
    Stencil first = Stencil.of(digits.get(0), ascii);
    List<Block> blocks = new ArrayList<>();
    if (!field.cells("minus").isEmpty()) {
      blocks.add(first.drawAlone('g', field.cells("minus"), lit));
    }
    if (!digits.get(0).cells("pointBefore").isEmpty()) {
      blocks.add(first.drawAlone('.', digits.get(0).cells("pointBefore"), lit));
    }
    digits.forEach(digit -> blocks.add(Stencil.of(digit, ascii).draw(digit, lit)));
    return Block.flow(blocks, 1, width);
  }

  private Block matrix(Parts field) {
    List<List<Mark>> rows = new ArrayList<>();
    for (Object row : field.list("rows")) {
      rows.add(((List<?>) row).stream().map(dot -> dot(Parts.cellsOf(dot))).toList());
    }
    return new Block(rows);
  }

  private Mark dot(Frame cells) {
    if (cells.isEmpty()) {
      return Mark.space(1);
    }
    return sign(ascii ? "#" : "■", ".", Parts.allLit(cells, lit));
  }

  private Block icon(Field field) {
    boolean on = Parts.allLit(field.cells(), lit);
    return Block.line(List.of(name(field), sign(ascii ? "(*)" : "●", "( )", on)));
  }

  private Block bar(Field field, Parts parts) {
    Frame outline = parts.cells("outline");
    boolean framed = Parts.allLit(outline, lit);
    List<Mark> marks = new ArrayList<>(List.of(name(field)));
    parts.list("steps").forEach(step -> marks.add(dot(Parts.cellsOf(step))));
    if (!outline.isEmpty()) {
      marks.add(1, Mark.segment("[", framed));
      marks.add(Mark.segment("]", framed));
    }
    return Block.line(marks);
  }

  /** Choices share fragments, so one is lit only if no larger one, also lit, contains it. */
  private Block choice(Field field, Parts choices) {
    List<Frame> complete =
        field.choices().stream()
            .map(choices::cells)
            .filter(cells -> Parts.allLit(cells, lit))
            .toList();
    List<Mark> marks = new ArrayList<>(List.of(name(field)));
    for (String choice : field.choices()) {
      Frame cells = choices.cells(choice);
      boolean on =
          complete.contains(cells)
              && complete.stream()
                  .noneMatch(other -> !other.equals(cells) && Parts.allLit(cells, other));
      String text = Words.plain(choice, 20);
      marks.add(sign(ascii ? "(" + text + ")" : text, "", on));
      marks.add(Mark.space(ascii ? 0 : 1));
    }
    if (ascii && complete.isEmpty()) {
      marks.add(Mark.label("( )"));
    }
    return Block.line(marks);
  }

  /** Where unlit segments cannot be faint, something else stands in their place. */
  private Mark sign(String lighted, String standIn, boolean on) {
    return ascii && !on ? Mark.label(standIn) : Mark.segment(lighted, on);
  }

  private Block caption(Field field) {
    String reading = field.kind() == Field.Kind.DIGITS ? Numerals.read(field, lit).orElse("") : "";
    return Block.line(List.of(name(field), Mark.label(reading)));
  }

  private Mark name(Field field) {
    return Mark.label(field.name() + (blinking.contains(field.name()) ? " (blinking) " : " "));
  }
}
