package io.seglcd.chip.bu97950;

import io.seglcd.api.chip.ChipDriver;
import io.seglcd.chip.bu97950.Bu97950Driver.PowerModes;
import io.seglcd.chip.bu97950.Bu97950Driver.Reads;
import io.seglcd.chip.common.DriverServices;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The table of this family's chips, each of which it offers as a service. */
@Component
public final class Bu97950Family {
  private final DriverServices services;

  @Activate
  public Bu97950Family(BundleContext context) {
    services = new DriverServices(context, drivers());
  }

  public static List<ChipDriver> drivers() {
    return Arrays.asList(
        // name, second lowest frame rate, power modes, headroom in mV, what can be read
        new Bu97950Driver("ssp97950", 64, PowerModes.ONE, 600, Reads.NOTHING),
        new Bu97950Driver("tx97950", 64, PowerModes.ONE, 600, Reads.RAM),
        new Bu97950Driver("cn90c8s35", 60, PowerModes.FOUR, 300, Reads.REGISTERS),
        new Bu97950Driver("bu97950", 64, PowerModes.FOUR, 600, Reads.RAM));
  }

  @Deactivate
  void deactivate() {
    services.unregister();
  }
}
