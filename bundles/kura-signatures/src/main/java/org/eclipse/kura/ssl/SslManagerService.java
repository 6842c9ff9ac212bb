package org.eclipse.kura.ssl;

import java.io.IOException;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLSocketFactory;

/** The gateway's trust store and client keys. */
public interface SslManagerService {
  SSLSocketFactory getSSLSocketFactory() throws GeneralSecurityException, IOException;
}
