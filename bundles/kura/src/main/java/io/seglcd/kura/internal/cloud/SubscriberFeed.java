package io.seglcd.kura.internal.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.seglcd.mqtt.Message;
import io.seglcd.mqtt.Session;
import io.seglcd.mqtt.Topics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.subscriber.CloudSubscriber;
import org.eclipse.kura.cloudconnection.subscriber.listener.CloudSubscriberListener;
import org.jspecify.annotations.Nullable;

/** Passes on what one of Kura's subscribers receives: Kapua-style metrics, or a plain body. */
public final class SubscriberFeed implements CloudSubscriberListener, CloudConnectionListener {
  private final CloudSubscriber subscriber;
  private final Session session;
  private final Topics topics;
  private final ReplayWindow replays;

  private SubscriberFeed(
      CloudSubscriber subscriber, Session session, Topics topics, ReplayWindow replays) {
    this.subscriber = subscriber;
    this.session = session;
    this.topics = topics;
    this.replays = replays;
  }

  public static SubscriberFeed open(
      CloudSubscriber subscriber, Session session, Topics topics, ReplayWindow replays) {
    SubscriberFeed feed = new SubscriberFeed(subscriber, session, topics, replays);
    subscriber.registerCloudConnectionListener(feed);
    subscriber.registerCloudSubscriberListener(feed);
    return feed;
  }

  public boolean isFor(@Nullable CloudSubscriber other, Topics otherTopics) {
    return subscriber.equals(other) && topics.base().equals(otherTopics.base());
  }

  public void close() {
    subscriber.unregisterCloudSubscriberListener(this);
    subscriber.unregisterCloudConnectionListener(this);
  }

  /** Kura subscribes again at each connection. */
  @Override
  public void onConnectionEstablished() {
    replays.open();
  }

  @Override
  public void onConnectionLost() {}

  @Override
  public void onDisconnected() {}

  @Override
  public void onMessageArrived(KuraMessage message) {
    Object appTopic = message.getProperties().get("appTopic");
    String topic =
        String.valueOf(
            appTopic == null ? message.getProperties().getOrDefault("topic", "") : appTopic);
    byte[] body = message.getPayload().getBody();
    Map<String, String> metrics = texts(message.getPayload().metrics());
    if (!metrics.isEmpty()) {
      session.acceptRecord(topic, metrics, replays.origin());
    } else if (body == null) {
      session.refuse(
          topic,
          "The message has neither metrics nor a body, as happens when Kura mistakes short text for protobuf; send the value as a metric.");
    } else {
      // An application topic cannot start with the base, so value/set stands for BASE/value/set.
      boolean command =
          appTopic != null && ("/" + topic).endsWith("/set") && !session.isMapped(topic);
      session.accept(
          new Message(command ? topics.base() + "/" + topic : topic, body, replays.origin()));
    }
  }

  /** Named values of any of Kura's types, as they would be sent to a field's topic. */
  public static Map<String, String> texts(Map<String, ?> values) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            texts.put(
                name,
                value instanceof byte[]
                    ? new String((byte[]) value, UTF_8)
                    : String.valueOf(value)));
    return texts;
  }
}
