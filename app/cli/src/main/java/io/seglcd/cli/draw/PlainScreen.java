package io.seglcd.cli.draw;

import io.seglcd.cli.draw.Block.Ink;
import io.seglcd.cli.draw.Block.Mark;
import io.seglcd.glass.Glass;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** For pipes and logs: each new picture is printed below the last, in plain characters. */
final class PlainScreen implements Screen {
  private static final int WIDTH = 78;

  private record Printed(Sketch sketch, String title, Glass glass) {}

  private final PrintStream out;
  private final Map<String, BlinkFilter> filters = new HashMap<>();
  private final Map<String, Printed> printed = new HashMap<>();

  PlainScreen(PrintStream out) {
    this.out = out;
  }

  @Override
  public void show(List<Sight> sights, long millis) {
    for (Sight sight : sights) {
      BlinkFilter filter = filters.computeIfAbsent(sight.name(), name -> new BlinkFilter());
      print(sight, filter.steady(sight, millis));
    }
  }

  @Override
  public void finish(List<Sight> sights) {
    sights.forEach(sight -> print(sight, new Sketch(sight.lit(), true, Set.of())));
  }

  private void print(Sight sight, Sketch sketch) {
    Printed now = new Printed(sketch, sight.title(), sight.glass());
    Printed before = printed.get(sight.name());
    boolean notYetSwitchedOn = before == null && sketch.lit().isEmpty();
    if (notYetSwitchedOn || now.equals(before)) {
      return;
    }
    printed.put(sight.name(), now);
    StringBuilder picture = new StringBuilder("+- " + sight.title() + "\n");
    for (List<Mark> row : sketch.of(sight.glass(), WIDTH).rows()) {
      String text = row.stream().map(PlainScreen::text).collect(Collectors.joining());
      picture.append(("   " + text).stripTrailing()).append('\n');
    }
    out.print(picture.append('\n'));
  }

  private static String text(Mark mark) {
    return mark.ink() == Ink.UNLIT ? " ".repeat(Columns.of(mark.text())) : mark.text();
  }
}
