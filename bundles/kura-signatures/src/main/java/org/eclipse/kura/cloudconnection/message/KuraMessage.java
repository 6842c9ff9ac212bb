package org.eclipse.kura.cloudconnection.message;

import java.util.Map;
import org.eclipse.kura.message.KuraPayload;

/** A payload, and properties such as its topic. */
public class KuraMessage {
  private final KuraPayload payload;
  private final Map<String, Object> properties;

  public KuraMessage(KuraPayload payload, Map<String, Object> properties) {
    this.payload = payload;
    this.properties = properties;
  }

  public KuraPayload getPayload() {
    return payload;
  }

  public Map<String, Object> getProperties() {
    return properties;
  }
}
