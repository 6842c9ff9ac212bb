package io.seglcd.chip.aip16c23;

import io.seglcd.api.chip.ChipDriver;
import io.seglcd.chip.common.DriverServices;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The table of this family's chips, each of which it offers as a service. */
@Component
public final class Aip16c23Family {
  private final DriverServices services;

  @Activate
  public Aip16c23Family(BundleContext context) {
    services = new DriverServices(context, drivers());
  }

  public static List<ChipDriver> drivers() {
    return Arrays.asList(
        // name, address, last SEG, SEG lines that the RAM has room for, COM lines of each duty
        new Aip16c23Driver("aip16c23", 0x3E, 54, 56, 4, 8),
        new Aip16c23Driver("aip16c23-48", 0x3E, 38, 56, 8),
        new Aip16c23Driver("ht16c23", 0x3E, 55, 56, 4, 8),
        new Aip16c23Driver("ht16c21", 0x38, 19, 20, 4, 8));
  }

  @Deactivate
  void deactivate() {
    services.unregister();
  }
}
