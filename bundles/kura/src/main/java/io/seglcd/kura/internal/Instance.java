package io.seglcd.kura.internal;

import static io.seglcd.text.Words.quote;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.seglcd.api.Display;
import io.seglcd.api.Refusal;
import io.seglcd.settings.Form;
import io.seglcd.settings.Settings;
import io.seglcd.settings.Setup;
import io.seglcd.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One display's settings over its life: the newest run if they can, and the last good ones if not.
 * Refused settings are tried again whenever a service comes or an address becomes free.
 */
final class Instance {
  private static final Logger LOG = LoggerFactory.getLogger(Instance.class);

  private final String name;
  private final Services services;
  private final Surroundings surroundings;
  private final Consumer<Display> onStart;
  private final Runnable vacancyListener = this::retryRefused;

  private Map<String, Object> newest = Collections.emptyMap();
  private Map<String, Object> good = Collections.emptyMap();
  private Map<String, Object> refused = Collections.emptyMap();
  private @Nullable Refusal refusal;
  private @Nullable Running running;
  private @Nullable List<Future<?>> parting;

  Instance(String name, Services services, Surroundings surroundings, Consumer<Display> onStart) {
    this.name = name;
    this.services = services;
    this.surroundings = surroundings;
    this.onStart = onStart;
  }

  /** Never throws for bad settings, and never waits for a bus or a broker. */
  synchronized void configure(Map<String, ?> properties) {
    if (newest.isEmpty()) {
      surroundings.buses.addVacancyListener(vacancyListener);
    }
    newest = new HashMap<>();
    for (String key : Settings.KEYS) {
      Object value = properties.get(key);
      newest.put(key, value == null ? "" : value);
    }
    servicesChanged();
  }

  /** Returns the work of leaving the chip, if its driver or its transport has gone. */
  @CanIgnoreReturnValue
  synchronized Future<?> servicesChanged() {
    if (parting != null || newest.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    Map<String, Object> values = new HashMap<>(newest);
    try {
      // The ciphertext differs at each Apply, so only the clear text shows whether it has changed.
      values.put(Settings.PASSWORD, services.decrypt(new Form(newest).text(Settings.PASSWORD)));
      if (refusal != null || !values.equals(good)) {
        apply(values);
      }
    } catch (Refusal why) {
      refuse(values, why);
    }
    if (running == null) {
      return CompletableFuture.completedFuture(null);
    }
    if (!running.hasDriver()) {
      findDriverAgain(running);
    }
    return running.useServices();
  }

  /** Returns the work of leaving the chip and the broker; the same work at each call. */
  synchronized List<Future<?>> close(boolean deleted) {
    if (parting == null) {
      surroundings.buses.removeVacancyListener(vacancyListener);
      parting = running == null ? Collections.emptyList() : running.close(deleted);
    }
    return parting;
  }

  private void apply(Map<String, Object> values) {
    Setup setup = Settings.parse(name, values, services.drivers);
    Candidates.check(setup.route().endpoint(), Settings.ENDPOINT);
    Candidates.check(setup.route().subscriber(), Settings.SUBSCRIBER);
    if (running == null) {
      running = new Running(name, setup, services, surroundings);
      onStart.accept(running.display);
    } else {
      running.reconfigure(setup);
    }
    if (setup.route().passesOverEndpoint()) {
      LOG.warn(
          "Display {} uses mqtt.url; clear that to use the cloud endpoint instead.", quote(name));
    }
    good = values;
    refusal = null;
    LOG.info(
        "Display {} drives the {} at {}, with the fields {}.",
        quote(name),
        setup.display().driver().name(),
        setup.display().chip().slot(),
        Words.plain(String.join(", ", running.display.fields()), 200));
  }

  private void refuse(Map<String, Object> values, Refusal why) {
    boolean told =
        refusal != null && values.equals(refused) && refusal.setting().equals(why.setting());
    refused = values;
    refusal = why;
    if (told) {
      return;
    }
    LOG.error(
        "Display {} refused its settings and {}. {}",
        quote(name),
        running == null ? "is not running" : "keeps the last good ones",
        why.getMessage());
    if (running != null) {
      running.session.settingRefused(why);
    }
  }

  /** A bundle that has returned brings a new driver object for the same chip. */
  private void findDriverAgain(Running display) {
    try {
      display.reconfigure(Settings.parse(name, good, services.drivers));
    } catch (Refusal stillGone) {
      return;
    }
    if (refusal != null) {
      display.session.settingRefused(refusal);
    }
  }

  private synchronized void retryRefused() {
    if (refusal != null && refusal.setting().equals(Settings.BUS)) {
      servicesChanged();
    }
  }
}
