package io.seglcd.kura.internal.wire;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.seglcd.api.Display;
import io.seglcd.display.LiveDisplay;
import io.seglcd.kura.internal.Candidates;
import io.seglcd.kura.internal.DisplayComponent;
import io.seglcd.kura.internal.Shared;
import io.seglcd.settings.Settings;
import java.util.Collections;
import java.util.Map;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireReceiver;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Wire;

/** The end of a wire, as Kura sees it. With one input it needs nothing from Kura's wire helper. */
@Component(
    name = ReceiverComponent.PID,
    service = {
      ConfigurableComponent.class,
      WireComponent.class,
      WireReceiver.class,
      Consumer.class
    },
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true,
    property = {
      "kura.ui.service.hide:Boolean=true",
      "input.cardinality.minimum:Integer=1",
      "input.cardinality.maximum:Integer=1",
      "input.cardinality.default:Integer=1",
      "output.cardinality.minimum:Integer=0",
      "output.cardinality.maximum:Integer=0",
      "output.cardinality.default:Integer=0"
    },
    // This only gives the form its picker; see Candidates.
    reference =
        @Reference(
            name = "Display",
            service = DisplayComponent.class,
            target = Settings.NO_TARGET,
            cardinality = OPTIONAL,
            policy = DYNAMIC))
@Designate(ocd = WireForm.class, factory = true)
public final class ReceiverComponent implements ConfigurableComponent, WireReceiver {
  static final String PID = "io.seglcd.WireReceiver";

  private final Candidates<LiveDisplay> displays = new Candidates<>();
  private volatile @Nullable WireFeed feed;

  @Activate
  void activate(Map<String, Object> properties) {
    feed = new WireFeed(DisplayComponent.nameOf(properties), Shared.acquire().clock, displays);
    modified(properties);
  }

  @Modified
  void modified(Map<String, Object> properties) {
    whileActive(active -> active.configure(properties));
  }

  @Deactivate
  void deactivate() {
    whileActive(WireFeed::close);
    feed = null;
    Shared.release();
  }

  @Reference(name = "displays", cardinality = MULTIPLE, policy = DYNAMIC)
  void addDisplay(Display display) {
    if (display instanceof LiveDisplay) {
      displays.add(
          (LiveDisplay) display,
          Collections.singletonMap(DisplayComponent.KURA_NAME, display.name()));
      whileActive(WireFeed::follow);
    }
  }

  void removeDisplay(Display display) {
    if (display instanceof LiveDisplay) {
      displays.remove((LiveDisplay) display);
      whileActive(WireFeed::follow);
    }
  }

  @Override
  public void onWireReceive(WireEnvelope envelope) {
    whileActive(active -> active.receive(envelope));
  }

  @Override
  public void updated(Wire wire, Object value) {
    if (value instanceof WireEnvelope) {
      onWireReceive((WireEnvelope) value);
    }
  }

  /** Wires are remade at each change of the graph, so only stale times tell that values stopped. */
  @Override
  public void producersConnected(Wire @Nullable [] wires) {}

  private void whileActive(java.util.function.Consumer<WireFeed> action) {
    WireFeed active = feed;
    if (active != null) {
      action.accept(active);
    }
  }
}
