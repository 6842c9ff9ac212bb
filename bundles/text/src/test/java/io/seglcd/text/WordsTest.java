package io.seglcd.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void quotesTextShortAndOnOneLine() {
    assertThat(Words.quote("a\nb")).isEqualTo("\"a\\u000Ab\"");
    assertThat(Words.quote("x".repeat(61))).isEqualTo('"' + "x".repeat(60) + "…\"");
  }

  @Test
  void offersTheNearestNameOrElseAll() {
    List<String> known = List.of("value", "unit", "link");
    assertThat(Words.unknown("field", "valeu", known))
        .hasMessageEndingWith("did you mean \"value\"?");
    assertThat(Words.unknown("field", "zzz", known))
        .hasMessageEndingWith("use value, unit or link.");
  }
}
