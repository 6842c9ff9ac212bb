package org.eclipse.kura.cloudconnection.subscriber.listener;

import org.eclipse.kura.cloudconnection.message.KuraMessage;

/** Receives messages, on Kura's MQTT thread. */
public interface CloudSubscriberListener {
  void onMessageArrived(KuraMessage message);
}
