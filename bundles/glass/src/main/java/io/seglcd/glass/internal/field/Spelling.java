package io.seglcd.glass.internal.field;

import io.seglcd.glass.internal.font.Font;

/** A text as places take it: one character each, with the marks that follow it. */
final class Spelling {
  static final int NO_MARKS = 0;
  static final int POINTS = 1;
  static final int COLONS = 2;
  static final int APOSTROPHES = 4;

  private final char[] characters;
  private final int[] marks;
  private int length;

  private Spelling(int capacity) {
    characters = new char[capacity];
    marks = new int[capacity];
  }

  /** Spells a text. Marks of the given kinds join the character before them. */
  static Spelling of(String text, int kinds) {
    Spelling spelling = new Spelling(text.length());
    for (int i = 0; i < text.length(); i++) {
      int mark = kinds & markAt(text, i);
      if (mark == NO_MARKS) {
        spelling.characters[spelling.length++] = text.charAt(i);
        continue;
      }
      if (spelling.length == 0 || spelling.marks[spelling.length - 1] != NO_MARKS) {
        spelling.characters[spelling.length++] = ' ';
      }
      spelling.marks[spelling.length - 1] = mark;
    }
    return spelling;
  }

  private static int markAt(String text, int index) {
    switch (text.charAt(index)) {
      case '.':
        return POINTS;
      case ':':
        return COLONS;
      case '\'':
        return APOSTROPHES;
      default:
        return NO_MARKS;
    }
  }

  int length() {
    return length;
  }

  /** A space beyond either end. */
  char character(int index) {
    return index < 0 || index >= length ? ' ' : characters[index];
  }

  int mark(int index) {
    return marks[index];
  }

  boolean lacksNumerals() {
    for (int i = 0; i < length; i++) {
      if (Font.isNumeral(characters[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the characters at this index and the next belong to one number, such as -1,5. */
  boolean joinsNext(int index) {
    if (index < 0 || index + 1 >= length) {
      return false;
    }
    char here = character(index);
    if (Font.isNumeral(here)) {
      return Font.isNumeral(character(index + 1)) || Font.isNumeral(character(index + 2));
    }
    if (Font.isNumeral(character(index + 1))) {
      return Font.isNumeral(character(index - 1))
          || here == '-'
          || here == '.'
          || marks[index] == POINTS;
    }
    return here == '-' && character(index + 1) == '.' && Font.isNumeral(character(index + 2));
  }
}
