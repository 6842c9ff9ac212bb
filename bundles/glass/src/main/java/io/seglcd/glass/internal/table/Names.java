package io.seglcd.glass.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the text of a table's cell means. */
public final class Names {
  private static final Pattern NOTHING = Pattern.compile("[\\p{Pd}−/\\\\_]*|N[./]?C\\.?|N/A|空");
  private static final Pattern COM_PIN = Pattern.compile("COM[ _-]?[0-9]*");

  private Names() {}

  /** The form in which names are compared: letter case and width do not count. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }

  /** Whether the cell says that there is no segment. */
  public static boolean isNothing(String cell) {
    return NOTHING.matcher(key(cell)).matches();
  }

  static boolean isName(String cell) {
    return !isNothing(cell) && !marksComPin(cell);
  }

  static boolean marksComPin(String cell) {
    return COM_PIN.matcher(key(cell)).matches();
  }
}
