package org.eclipse.kura.cloudconnection;

import java.util.Map;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.subscriber.listener.CloudSubscriberListener;
import org.jspecify.annotations.Nullable;

/** One of Kura's cloud connections. */
public interface CloudEndpoint {
  @Nullable String publish(KuraMessage message) throws KuraException;

  void registerSubscriber(Map<String, Object> properties, CloudSubscriberListener listener);

  void unregisterSubscriber(CloudSubscriberListener listener);

  void registerCloudDeliveryListener(CloudDeliveryListener listener);

  void unregisterCloudDeliveryListener(CloudDeliveryListener listener);
}
