package io.seglcd.glass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seglcd.api.Cell;
import io.seglcd.api.FieldStatus;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolsTest {
  private static final String NAMES = "S0 S1 S2 S3 S4";

  @Test
  void anIconIsOnOrOff() {
    Field icon = Tables.field(NAMES, "icon: [S0, S1]");
    assertThat(icon.render("TRUE", null).frame(0)).hasToString("[0/0, 0/1]");
    assertThat(
            Stream.of("on", "1", "yes", "off", "0", "no", "false")
                .map(value -> icon.render(value, null).text()))
        .containsExactly("on", "on", "on", "off", "off", "off", "off");
    assertThat(icon.render("unknown", null).status()).isEqualTo(FieldStatus.NO_DATA);
    assertThatThrownBy(() -> icon.render("2", null)).hasMessageContaining("send on or off");
    assertThat(icon.describe()).hasToString("{name=f, kind=icon, cells=[[0, 0], [0, 1]]}");
  }

  @ParameterizedTest
  @CsvSource({
    "0,1,OK",
    "12.4,1,OK",
    "12.5,2,OK",
    "50 %,3,OK",
    "100,5,OK",
    "1e-999,1,OK",
    "101,5,OVER_RANGE",
    "-1,1,UNDER_RANGE",
    "null,0,NO_DATA",
    "'',0,BLANK"
  })
  void aBarLightsTheNearestStepInsideItsOutline(String value, int cells, FieldStatus status) {
    Rendering shown = Tables.field(NAMES, "bar: [S1, S2, S3, S4], outline: S0").render(value, null);
    assertThat(shown.frame(0).cells())
        .isEqualTo(IntStream.range(0, cells).mapToObj(com -> Cell.of(0, com)).toList());
    assertThat(shown.status()).isEqualTo(status);
  }

  @Test
  void aBarDescribesItsStepsAndRefusesWords() {
    Field bar = Tables.field(NAMES, "bar: [[S1, S2], S3]");
    assertThat(bar.describe())
        .hasToString("{name=f, kind=bar, steps=[[[0, 1], [0, 2]], [[0, 3]]], outline=[]}");
    assertThatThrownBy(() -> bar.render("full", null)).hasMessageContaining("0 to 100");
  }

  @Test
  void aChoiceForgivesLetterCaseButNotMilliForMega() {
    Field unit = Tables.field(NAMES, "choice: {kW: [S0, S1], MW: [S2, S1], C: S3, none: []}");
    assertThat(unit.choices()).containsExactly("kW", "MW", "C", "none");
    assertThat(unit.render("KW", null).frame(0)).hasToString("[0/0, 0/1]");
    assertThat(Stream.of("°C", "℃", "c", "None").map(value -> unit.render(value, null).text()))
        .containsExactly("C", "C", "C", "none");
    assertThatThrownBy(() -> unit.render("mW", null)).hasMessageContaining("use kW, MW, C or none");
    assertThat(Tables.field(NAMES, "choice: [S0, S1]").describe())
        .hasToString("{name=f, kind=choice, choices={S0=[[0, 0]], S1=[[0, 1]]}}");
  }
}
