package io.seglcd.glass.internal.layout;

import io.seglcd.api.Refusal;
import io.seglcd.api.chip.Geometry;
import io.seglcd.glass.Glass;
import io.seglcd.glass.GlassPlan;
import io.seglcd.glass.internal.table.PinTable;
import io.seglcd.text.YamlNode;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pin table with its layout. Whatever is wrong on every chip is refused at once. */
public final class Layout implements GlassPlan {
  /** The setting that holds the table. */
  public static final String PINS = "glass.pins";

  private static final String LAYOUT = "glass.layout";
  private static final String WIRING = "wiring";
  private static final String FIELDS = "fields";

  private final PinTable table;
  private final Wiring wiring;
  private final @Nullable YamlNode fields;

  private final String fieldsSetting;

  /** The line to blame for fields that the user did not write; 0 if they did. */
  private final int fieldsLine;

  private Layout(PinTable table, Map<String, YamlNode> own, Map<String, YamlNode> builtIn) {
    this.table = table;
    this.wiring = new Wiring(table, own.getOrDefault(WIRING, YamlNode.parse("")));
    this.fields = own.containsKey(FIELDS) ? own.get(FIELDS) : builtIn.get(FIELDS);
    this.fieldsSetting = own.isEmpty() ? PINS : LAYOUT;
    this.fieldsLine =
        own.containsKey(FIELDS)
            ? 0
            : own.values().stream().mapToInt(YamlNode::line).findFirst().orElse(1);
  }

  /** Reads a table and a layout. One that names no fields has those of the fallback layout. */
  public static GlassPlan read(String pins, String layout, String fallback) {
    PinTable table = in(PINS, () -> PinTable.parse(pins));
    Layout plan = in(LAYOUT, () -> new Layout(table, keys(layout), keys(fallback)));
    plan.wireWithoutChip();
    return plan;
  }

  @Override
  public int coms() {
    return wiring.coms();
  }

  @Override
  public Glass wire(Geometry chip) {
    Board board = new Board(table, wiring, chip);
    FieldsReader reader = new FieldsReader(board);
    try {
      return new WiredGlass(
          fields == null ? reader.fromNames() : reader.fromLayout(fields), board.cellsByName());
    } catch (Refusal e) {
      boolean linesAreTheUsers = fieldsLine == 0 || !e.setting().isEmpty();
      throw (linesAreTheUsers ? e : new Refusal(e.reason())).in(fieldsSetting).atLine(fieldsLine);
    }
  }

  private static Map<String, YamlNode> keys(String layout) {
    return YamlNode.parse(layout.trim().isEmpty() ? "" : layout).map(Arrays.asList(WIRING, FIELDS));
  }

  private static <T> T in(String setting, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal e) {
      throw e.in(setting);
    }
  }
}
