package io.seglcd.glass.internal.table;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line whose cells are set apart by spaces, so that only position tells a blank cell. */
final class Aligned {
  private static final Pattern HEADER_WORD =
      Pattern.compile(
          "(?i)(?:LCD )?PIN (?:NO\\b\\.?|NR\\b\\.?|NUMBER|#)|(?<=\\s)COM [0-9]+\\b|\\S+");
  private static final Pattern ROW_WORD = Pattern.compile("(?i)COM [0-9]+(?!\\S)|\\S+");
  private static final int TAB_STOP = 8;

  private final String line;
  private final List<String> words = new ArrayList<>();
  private final List<int[]> spans = new ArrayList<>();

  private Aligned(String line, Pattern word) {
    this.line = line;
    for (Matcher found = word.matcher(line); found.find(); ) {
      words.add(Delimited.clean(found.group()));
      spans.add(new int[] {found.start(), found.end()});
    }
  }

  static Aligned header(String line) {
    return new Aligned(line, HEADER_WORD);
  }

  static Aligned row(String line) {
    return new Aligned(line, ROW_WORD);
  }

  List<String> words() {
    return words;
  }

  /** This row's words after its label, each under its word of the header from {@code first} on. */
  List<String> under(Aligned header, int first) {
    if (line.trim().contains("  ")) {
      joinNames(header);
    }
    int columns = header.words.size() - first;
    if (words.size() > columns) {
      return words.subList(1, words.size());
    }
    // Chinese is one or two columns wide, and a form may have trimmed the header's indentation.
    int[][] mine = columns(2);
    int[][] theirs = header.columns(2);
    Set<List<String>> readings = new HashSet<>();
    read(mine, theirs, first, (word, head) -> word[0] == head[0]).ifPresent(readings::add);
    read(columns(1), header.columns(1), first, (word, head) -> word[0] == head[0])
        .ifPresent(readings::add);
    if (readings.isEmpty() && theirs[0][0] == 0) {
      read(mine, theirs, first, (word, head) -> word[0] - mine[0][0] == head[0])
          .ifPresent(readings::add);
    }
    if (readings.isEmpty() && line.trim().contains("  ")) {
      read(mine, theirs, first, (word, head) -> word[0] < head[1] && head[0] < word[1])
          .ifPresent(readings::add);
    }
    if (readings.size() != 1) {
      throw new Refusal(
          "Row "
              + quote(words.get(0))
              + " has "
              + (words.size() - 1)
              + " cells for "
              + columns
              + " columns, and they do not line up with the header; write - in each blank cell.");
    }
    return readings.iterator().next();
  }

  /** Two words that fit in one column, such as {@code Low bat}, are one name. */
  private void joinNames(Aligned header) {
    int[] starts = Arrays.stream(header.columns(2)).mapToInt(head -> head[0]).toArray();
    int[][] mine = columns(2);
    int name = 1;
    for (int second = 2; second < mine.length; second++) {
      int column = Arrays.binarySearch(starts, mine[name][0]);
      int index = words.size() - (mine.length - second);
      boolean inside =
          column >= 0 && (column + 1 == starts.length || mine[second][1] < starts[column + 1]);
      if (inside
          && mine[second][0] == mine[second - 1][1] + 1
          && Stream.of(words.get(index - 1), words.get(index)).allMatch(Aligned::isPlainWord)) {
        words.set(index - 1, words.get(index - 1) + " " + words.remove(index));
        spans.get(index - 1)[1] = spans.remove(index)[1];
      } else {
        name = second;
      }
    }
  }

  private static boolean isPlainWord(String word) {
    return Names.isName(word) && word.chars().noneMatch(Character::isDigit);
  }

  /** The cells, if each word stands under one header word of its own. */
  private Optional<List<String>> read(
      int[][] mine, int[][] theirs, int first, BiPredicate<int[], int[]> isUnder) {
    List<String> cells = new ArrayList<>(Collections.nCopies(theirs.length - first, ""));
    for (int i = 1; i < mine.length; i++) {
      int[] word = mine[i];
      int[] heads =
          IntStream.range(first, theirs.length)
              .filter(h -> isUnder.test(word, theirs[h]))
              .toArray();
      if (heads.length != 1 || !cells.set(heads[0] - first, words.get(i)).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(cells);
  }

  /** Where each word starts and ends on screen. */
  private int[][] columns(int chineseWidth) {
    int[] column = new int[line.length() + 1];
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      int width = Character.isIdeographic(c) ? chineseWidth : 1;
      column[i + 1] = column[i] + (c == '\t' ? TAB_STOP - column[i] % TAB_STOP : width);
    }
    return spans.stream().map(s -> new int[] {column[s[0]], column[s[1]]}).toArray(int[][]::new);
  }
}
