package io.seglcd.studio.internal.http;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.seglcd.studio.internal.broker.Board;
import io.seglcd.studio.internal.broker.Board.News;
import io.seglcd.studio.internal.broker.Loans;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/** Sends the news to each open page, as server-sent events. */
public final class Streams {
  static final int MOST_PAGES = 32;

  /** By beats a page knows that the studio is there, and by a failed one the studio knows. */
  private static final Duration BEAT = Duration.ofSeconds(2);

  private final Board board;
  private final Loans loans;
  private final Semaphore places = new Semaphore(MOST_PAGES);

  public Streams(Board board, Loans loans) {
    this.board = board;
    this.loans = loans;
  }

  /** Ends only when the page has gone or the thread is interrupted. */
  void serve(HttpExchange exchange) throws IOException {
    if (!places.tryAcquire()) {
      throw new Rejection(HTTP_UNAVAILABLE, "Too many pages are open; close some.");
    }
    String page = UUID.randomUUID().toString();
    loans.pageCame(page);
    try (Board.Reader reader = board.read()) {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream; charset=utf-8");
      exchange.sendResponseHeaders(HTTP_OK, 0);
      write(exchange, List.of(News.of("hello", Map.of("page", page))));
      relay(reader, exchange);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } finally {
      loans.pageWent(page);
      places.release();
    }
  }

  private static void relay(Board.Reader reader, HttpExchange exchange)
      throws IOException, InterruptedException {
    // The first beat thus also tells the page that it has heard all that stands.
    write(exchange, reader.take(Duration.ZERO));
    while (true) {
      write(exchange, List.of(News.of("beat", Map.of())));
      long beatAt = System.nanoTime() + BEAT.toNanos();
      for (long left = BEAT.toNanos(); left > 0; left = beatAt - System.nanoTime()) {
        write(exchange, reader.take(Duration.ofNanos(left)));
      }
    }
  }

  private static void write(HttpExchange exchange, List<News> batch) throws IOException {
    OutputStream out = exchange.getResponseBody();
    for (News news : batch) {
      out.write(("event: " + news.event() + "\ndata: " + news.data() + "\n\n").getBytes(UTF_8));
    }
    out.flush();
  }
}
