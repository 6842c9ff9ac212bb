package org.eclipse.kura.cloudconnection.subscriber;

import org.eclipse.kura.cloudconnection.subscriber.listener.CloudSubscriberListener;

/** A subscription that the operator has set up in Kura. */
public interface CloudSubscriber {
  void registerCloudSubscriberListener(CloudSubscriberListener listener);

  void unregisterCloudSubscriberListener(CloudSubscriberListener listener);
}
