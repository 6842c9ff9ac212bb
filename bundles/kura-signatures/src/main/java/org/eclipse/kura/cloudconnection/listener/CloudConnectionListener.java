package org.eclipse.kura.cloudconnection.listener;

/** Hears a connection come and go. */
public interface CloudConnectionListener {
  void onDisconnected();

  void onConnectionLost();

  void onConnectionEstablished();
}
