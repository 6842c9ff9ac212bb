package io.seglcd.chip.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seglcd.api.Refusal;
import io.seglcd.api.chip.DriveSettings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
  private static final List<Integer> DUTIES = List.of(1, 2, 4);

  private static Choices choosing(String key, String value) {
    return new Choices("chip", new DriveSettings(3300, Map.of(key, value)));
  }

  @ParameterizedTest
  @CsvSource({
    "1/4, 1/4", "1:4, 1/4", "4, 1/4", "1 / 4 duty, 1/4", "1:4 mux, 1/4", "1/4bias, 1/4",
    "1, static", "1:1, static", "80hz, 80", "80 Hz, 80", "save 1, save1", "pin_output, pin-output",
    "frame inversion, frame", "auto, fallback"
  })
  void takesTheSpellingsOfDatasheets(String typed, String meant) {
    List<String> offered = List.of("static", "1/4", "80", "save1", "pin", "pin-output", "frame");

    assertThat(choosing("key", typed).pick("key", "fallback", offered)).isEqualTo(meant);
  }

  @Test
  void refusesAValueWithWhatTheChipOffers() {
    assertThatThrownBy(() -> choosing("bias", "1/5\n").pick("bias", "1/3", List.of("1/2", "1/3")))
        .hasMessage("bias: The chip has no bias \"1/5\\u000A\"; use 1/2, 1/3 or auto.");
  }

  @Test
  void refusesASettingThatTheChipLacks() {
    assertThatThrownBy(() -> choosing("inversion", "line").absent("inversion"))
        .hasMessage("inversion: The chip offers no choice of inversion; use auto.");
  }

  @ParameterizedTest
  @CsvSource({"auto, 1, 1", "auto, 2, 2", "auto, 3, 4", "1/4, 2, 4"})
  void drivesTheFewestComLinesUnlessTold(String duty, int glassComs, int coms) {
    assertThat(choosing("duty", duty).coms(glassComs, DUTIES)).isEqualTo(coms);
  }

  @Test
  void refusesADutyOrAChipTooSmallForTheGlass() {
    assertThatThrownBy(() -> choosing("duty", "static").coms(2, DUTIES))
        .hasMessage(
            "duty: The glass needs 2 COM lines, more than duty static drives; use 1/2, 1/4 or auto.");
    assertThatThrownBy(() -> choosing("duty", "auto").coms(8, DUTIES))
        .hasMessage(
            "chip: The glass needs 8 COM lines and the chip has 4; choose another chip or glass.");
  }

  @Test
  void refusesASupplyOutsideTheRange() {
    Choices choices = choosing("duty", "auto");

    assertThat(choices.vlcd(3300, 3300)).isEqualTo(3300);
    assertThatThrownBy(() -> choices.vlcd(2500, 3000))
        .hasMessage("vlcd: The chip cannot drive a glass with 3.3 V; use 2.5 V to 3 V.");
    assertThatThrownBy(() -> choices.vlcd(3301, 5500)).isInstanceOf(Refusal.class);
  }
}
