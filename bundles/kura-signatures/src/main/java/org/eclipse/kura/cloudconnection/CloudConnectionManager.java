package org.eclipse.kura.cloudconnection;

import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;

/** What an endpoint with a lasting connection also is. */
public interface CloudConnectionManager {
  boolean isConnected();

  void registerCloudConnectionListener(CloudConnectionListener listener);

  void unregisterCloudConnectionListener(CloudConnectionListener listener);
}
