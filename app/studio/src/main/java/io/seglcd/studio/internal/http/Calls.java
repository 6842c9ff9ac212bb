package io.seglcd.studio.internal.http;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import io.seglcd.api.Cell;
import io.seglcd.studio.internal.broker.Broker;
import io.seglcd.studio.internal.describe.Previews;
import io.seglcd.studio.internal.describe.Previews.Sample;
import io.seglcd.text.Decoding;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** All that a page can ask for. */
public final class Calls {
  private static final int MOST_SAMPLES = 500;

  private final Broker broker;
  private final Previews previews;

  public Calls(Broker broker, Previews previews) {
    this.broker = broker;
    this.previews = previews;
  }

  Map<String, ?> answer(String name, Request request) {
    return switch (name) {
      case "send" -> send(request);
      case "borrow" -> borrow(request);
      case "give-back" -> giveBack(request);
      case "catalogue" -> previews.catalogue();
      case "preview" -> preview(request);
      case "decode" -> decode(request);
      default -> throw new Rejection(HTTP_NOT_FOUND, "The studio has no such call.");
    };
  }

  private Map<String, ?> send(Request request) {
    broker.send(
        request.get("base").text(), request.get("command").text(), request.get("payload").text());
    return Map.of();
  }

  private Map<String, ?> borrow(Request request) {
    List<Cell> cells =
        request.get("cells").list(1, Cell.SEGS * Cell.COMS).stream()
            .map(cell -> cell.list(2, 2))
            .map(pair -> Cell.of(pair.get(0).whole(), pair.get(1).whole()))
            .toList();
    broker.loans().borrow(request.get("page").text(), request.get("base").text(), cells);
    return Map.of();
  }

  private Map<String, ?> giveBack(Request request) {
    broker.loans().giveBack(request.get("page").text());
    return Map.of();
  }

  private Map<String, ?> preview(Request request) {
    List<Sample> samples =
        request.get("messages").list(0, MOST_SAMPLES).stream()
            .map(message -> new Sample(message.get("topic").text(), message.get("payload").text()))
            .toList();
    return previews.run(request.get("settings").texts(), samples);
  }

  private static Map<String, ?> decode(Request request) {
    byte[] file;
    try {
      file = Base64.getDecoder().decode(request.get("base64").text());
    } catch (IllegalArgumentException e) {
      throw new Rejection(HTTP_BAD_REQUEST, "The file must be in Base64.");
    }
    return Map.of("text", Decoding.file(file));
  }
}
