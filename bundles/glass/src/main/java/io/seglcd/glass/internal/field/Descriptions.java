package io.seglcd.glass.internal.field;

import io.seglcd.api.Cell;
import io.seglcd.api.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Cells as a display's description of its glass lists them. */
final class Descriptions {
  private Descriptions() {}

  static List<Integer> cell(Cell cell) {
    return Arrays.asList(cell.seg(), cell.com());
  }

  static List<Object> cells(Frame frame) {
    return frame.cells().stream().map(Descriptions::cell).collect(Collectors.toList());
  }
}
