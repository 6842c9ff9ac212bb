package io.seglcd.kura.internal;

import static io.seglcd.text.Words.quote;

import io.seglcd.kura.internal.cloud.EndpointLink;
import io.seglcd.kura.internal.cloud.SubscriberFeed;
import io.seglcd.mqtt.Session;
import io.seglcd.mqtt.Topics;
import io.seglcd.mqtt.paho.Login;
import io.seglcd.mqtt.paho.PahoLink;
import io.seglcd.settings.Route;
import io.seglcd.settings.Setup;
import io.seglcd.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.kura.cloudconnection.CloudEndpoint;
import org.eclipse.kura.cloudconnection.subscriber.CloudSubscriber;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a session on the connections that its settings name, and restarts only what changed. */
final class Routing {
  private static final Logger LOG = LoggerFactory.getLogger(Routing.class);

  private final String name;
  private final Session session;
  private final Services services;
  private final Surroundings surroundings;

  /** The broker and base topic: where retained reports lie. */
  private List<?> place = Collections.emptyList();

  /** All that the open link depends on. */
  private List<?> way = Collections.emptyList();

  private Future<?> closing = CompletableFuture.completedFuture(null);
  private @Nullable SubscriberFeed feed;
  private String awaitedSubscriber = "";

  Routing(String name, Session session, Services services, Surroundings surroundings) {
    this.name = name;
    this.session = session;
    this.services = services;
    this.surroundings = surroundings;
  }

  void follow(Setup setup) {
    Route route = setup.route();
    Optional<Login> login = route.login();
    CloudEndpoint endpoint = services.endpoints.pick(route.endpoint());
    List<?> nextPlace =
        Arrays.asList(login.map(Login::url), route.endpoint(), setup.mqtt().topics().base());
    List<?> nextWay = Arrays.asList(nextPlace, login, Optional.ofNullable(endpoint), route.qos());
    if (!nextWay.equals(way)) {
      Future<?> earlier = leave(!nextPlace.equals(place));
      place = nextPlace;
      way = nextWay;
      if (login.isPresent()) {
        session.connect(
            ear ->
                PahoLink.open(
                    login.get(), services::socketFactory, surroundings.clock, ear, earlier));
      } else if (endpoint != null) {
        session.connect(
            ear ->
                EndpointLink.open(
                    endpoint, route, surroundings.clock, surroundings.replays, ear, earlier));
      } else if (!route.endpoint().isEmpty()) {
        logAbsent("endpoint", route.endpoint());
      }
    }
    followSubscriber(route.subscriber(), setup.mqtt().topics());
  }

  Future<?> close(boolean forGood) {
    if (feed != null) {
      feed.close();
    }
    return leave(forGood);
  }

  private Future<?> leave(boolean forGood) {
    Future<?> last = session.disconnect(forGood);
    // Each link waits for the one before it, so the newest that is still closing stands for all.
    closing = last.isDone() ? closing : last;
    return closing;
  }

  private void followSubscriber(String target, Topics topics) {
    CloudSubscriber subscriber = services.subscribers.pick(target);
    if (feed != null && !feed.isFor(subscriber, topics)) {
      feed.close();
      feed = null;
    }
    if (feed == null && subscriber != null) {
      feed = SubscriberFeed.open(subscriber, session, topics, surroundings.replays);
    }
    String awaited = subscriber == null ? target : "";
    if (!awaited.isEmpty() && !awaited.equals(awaitedSubscriber)) {
      logAbsent("subscriber", target);
    }
    awaitedSubscriber = awaited;
  }

  private void logAbsent(String kind, String target) {
    LOG.warn(
        "Display {} is waiting for the cloud {} {}; create it in Kura, or pick another.",
        quote(name),
        kind,
        Words.plain(target, 200));
  }
}
