package io.seglcd.chip.common;

import io.seglcd.api.chip.ChipDriver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** A family's drivers, registered as one service each. */
public final class DriverServices {
  private final List<ServiceRegistration<ChipDriver>> registrations = new ArrayList<>();

  @SuppressWarnings("JdkObsolete") // OSGi takes only a Dictionary.
  public DriverServices(BundleContext context, List<ChipDriver> drivers) {
    for (ChipDriver driver : drivers) {
      Dictionary<String, String> properties =
          new Hashtable<>(Collections.singletonMap(ChipDriver.NAME_PROPERTY, driver.name()));
      registrations.add(context.registerService(ChipDriver.class, driver, properties));
    }
  }

  public void unregister() {
    registrations.forEach(ServiceRegistration::unregister);
  }
}
