package org.eclipse.kura.cloudconnection.listener;

/** Hears that the broker has a message, by the id that publishing it returned. */
public interface CloudDeliveryListener {
  void onMessageConfirmed(String messageId);
}
