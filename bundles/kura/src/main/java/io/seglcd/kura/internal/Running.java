package io.seglcd.kura.internal;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.bus.I2cTransport;
import io.seglcd.display.LiveDisplay;
import io.seglcd.mqtt.Session;
import io.seglcd.settings.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** A display that has had good settings: its content, its chip and its connections. */
final class Running {
  final LiveDisplay display;
  final Session session;
  private final Services services;
  private final Routing routing;
  private Setup setup;

  /** Throws a refusal if another display has the address. */
  Running(String name, Setup setup, Services services, Surroundings surroundings) {
    this.display = new LiveDisplay(name, setup.display(), surroundings.clock, surroundings.buses);
    this.session = new Session(display, surroundings.clock, setup.mqtt());
    this.services = services;
    this.routing = new Routing(name, session, services, surroundings);
    this.setup = setup;
  }

  /** Throws a refusal if another display has the address. Follow it with {@link #useServices}. */
  void reconfigure(Setup next) {
    session.reconfigure(next.display(), next.mqtt());
    setup = next;
  }

  boolean hasDriver() {
    return services.drivers.contains(setup.display().driver());
  }

  /** Returns the work of leaving the chip, if its driver or its transport has gone. */
  Future<?> useServices() {
    String bus = setup.display().bus();
    Optional<I2cTransport> transport =
        services.transports.stream().filter(each -> each.serves(bus)).findFirst();
    Future<?> leaving = CompletableFuture.completedFuture(null);
    if (!hasDriver()) {
      leaving =
          display.disconnect(
              "The driver for the "
                  + setup.display().driver().name()
                  + " has stopped; start its bundle.");
    } else if (!transport.isPresent()) {
      leaving =
          display.disconnect(
              "No transport serves the bus "
                  + quote(bus)
                  + "; check its name, and that SegLCD's I2C bundles run.");
    } else {
      display.connect(transport.get());
    }
    routing.follow(setup);
    return leaving;
  }

  /** Returns the work of leaving the chip and the broker. */
  List<Future<?>> close(boolean forGood) {
    return Arrays.asList(display.close(), routing.close(forGood));
  }
}
