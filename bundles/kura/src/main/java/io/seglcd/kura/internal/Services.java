package io.seglcd.kura.internal;

import io.seglcd.api.bus.I2cTransport;
import io.seglcd.api.chip.ChipDriver;
import io.seglcd.mqtt.paho.Tls;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.CloudEndpoint;
import org.eclipse.kura.cloudconnection.subscriber.CloudSubscriber;
import org.eclipse.kura.crypto.CryptoService;
import org.eclipse.kura.ssl.SslManagerService;
import org.jspecify.annotations.Nullable;

/** The services that one display can use right now. Each may come and go. */
final class Services {
  final List<ChipDriver> drivers = new CopyOnWriteArrayList<>();
  final List<I2cTransport> transports = new CopyOnWriteArrayList<>();
  final Candidates<CloudEndpoint> endpoints = new Candidates<>();
  final Candidates<CloudSubscriber> subscribers = new Candidates<>();
  final AtomicReference<@Nullable CryptoService> crypto = new AtomicReference<>();
  final AtomicReference<@Nullable SslManagerService> ssl = new AtomicReference<>();

  private String storedPassword = "";
  private String clearPassword = "";

  /** Kura's trust store if there is one, else the JVM's. */
  SSLSocketFactory socketFactory() throws GeneralSecurityException, IOException {
    SslManagerService kura = ssl.get();
    return kura == null ? Tls.JVM.socketFactory() : kura.getSSLSocketFactory();
  }

  /** The password in clear. The last one is remembered, in case the crypto service goes away. */
  synchronized String decrypt(String stored) {
    CryptoService service = crypto.get();
    if (service == null || stored.isEmpty()) {
      return stored.equals(storedPassword) ? clearPassword : stored;
    }
    storedPassword = stored;
    try {
      clearPassword = new String(service.decryptAes(stored.toCharArray()));
    } catch (KuraException | RuntimeException notEncrypted) {
      // A password that is given at creation through REST arrives in clear.
      clearPassword = stored;
    }
    return clearPassword;
  }
}
