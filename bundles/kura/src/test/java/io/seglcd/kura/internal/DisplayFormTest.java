package io.seglcd.kura.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.seglcd.api.chip.ChipDriver;
import io.seglcd.chip.aip16c23.Aip16c23Family;
import io.seglcd.chip.bl55024.Bl55024Family;
import io.seglcd.chip.bu97950.Bu97950Family;
import io.seglcd.settings.Settings;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DisplayFormTest {
  private static final List<ChipDriver> DRIVERS =
      Stream.of(Bu97950Family.drivers(), Bl55024Family.drivers(), Aip16c23Family.drivers())
          .flatMap(List::stream)
          .toList();

  @Test
  void theFormHasEveryKeyAndItsDefaultsAreThoseOfADisplayFile() {
    Map<String, Object> defaults = new HashMap<>();
    for (Method setting : DisplayForm.class.getDeclaredMethods()) {
      defaults.put(setting.getName().replace('_', '.'), setting.getDefaultValue());
    }
    assertThat(defaults.keySet()).containsExactlyInAnyOrderElementsOf(Settings.KEYS);
    assertThat(Settings.parse("a", defaults, DRIVERS))
        .usingRecursiveComparison()
        .isEqualTo(Settings.parse("a", Map.of(), DRIVERS));
  }
}
