package io.seglcd.kura.internal.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.seglcd.mqtt.Link;
import io.seglcd.mqtt.Message;
import io.seglcd.mqtt.Outbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.CloudEndpoint;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.subscriber.listener.CloudSubscriberListener;
import org.eclipse.kura.message.KuraPayload;
import org.jspecify.annotations.Nullable;

/** The calls to one of Kura's raw MQTT connections. They may block. Used by one thread. */
final class RawEndpoint {
  /**
   * Kura ends a subscription for all its listeners when one with another QoS leaves, so all
   * displays subscribe with the same.
   */
  private static final int SUBSCRIPTION_QOS = 1;

  /** Kura's usual priority for data; 0 and 1 are for its own life-cycle messages. */
  private static final int PRIORITY = 7;

  private final CloudEndpoint endpoint;
  private final ReplayWindow replays;
  private final Link.Listener listener;

  /** Kura can only remove a listener from all its filters, so each filter has its own. */
  private final Map<String, Subscription> subscriptions = new HashMap<>();

  RawEndpoint(CloudEndpoint endpoint, ReplayWindow replays, Link.Listener listener) {
    this.endpoint = endpoint;
    this.replays = replays;
    this.listener = listener;
  }

  void subscribe(Set<String> filters) {
    for (String filter : filters) {
      Map<String, Object> properties = new HashMap<>();
      properties.put("topic.filter", filter);
      properties.put("qos", SUBSCRIPTION_QOS);
      replays.open();
      endpoint.registerSubscriber(
          properties, subscriptions.computeIfAbsent(filter, key -> new Subscription()));
      replays.open();
    }
    for (String filter : new ArrayList<>(subscriptions.keySet())) {
      if (!filters.contains(filter)) {
        endpoint.unregisterSubscriber(subscriptions.remove(filter));
      }
    }
  }

  /** Returns the id under which the message will be confirmed. */
  @Nullable String publish(Outbox.Letter letter, int qos) throws KuraException {
    Map<String, Object> properties = new HashMap<>();
    properties.put("topic", letter.topic);
    // Kura confirms nothing at QoS 0.
    properties.put("qos", Math.max(1, qos));
    properties.put("retain", letter.retain);
    properties.put("priority", PRIORITY);
    KuraPayload payload = new KuraPayload();
    payload.setBody(letter.payload.getBytes(UTF_8));
    return endpoint.publish(new KuraMessage(payload, properties));
  }

  private final class Subscription implements CloudSubscriberListener {
    @Override
    public void onMessageArrived(KuraMessage message) {
      byte[] body = message.getPayload().getBody();
      String topic = String.valueOf(message.getProperties().get("topic"));
      listener.message(new Message(topic, body == null ? new byte[0] : body, replays.origin()));
    }
  }
}
