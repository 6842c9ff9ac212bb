package io.seglcd.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoanTest {
  private static final String BASE = "plant/panel";
  private static final List<List<Integer>> CELLS = List.of(List.of(33, 7), List.of(34, 0));

  private static Rig rig;

  private Wire wire;
  private Studio studio;
  private Page page;
  private List<List<Integer>> content;

  @BeforeAll
  static void startBroker() {
    rig = new Rig();
  }

  @AfterAll
  static void stopBroker() {
    rig.close();
  }

  @BeforeEach
  void borrow() throws IOException {
    rig.start(BASE, Map.of());
    wire = new Wire(rig.broker.port());
    studio = Studio.start(0, Map.of("mqtt.url", wire.url()), Rig.DRIVERS);
    page = new Page(studio);
    page.awaitOnline(BASE);
    content = rig.lit(BASE);
    assertThat(content).isNotEmpty();

    assertThat(page.borrow(BASE, CELLS)).isEmpty();
    awaitLit(CELLS);
    await().until(() -> wire.answered() == 2);
  }

  @AfterEach
  void stop() throws IOException {
    page.close();
    studio.close();
    wire.close();
    rig.stop(BASE, true);
  }

  @Test
  void endsWhenThePageSaysSo() {
    page.call("give-back", Map.of("page", page.latest("page")));
    awaitLit(content);
  }

  @Test
  void endsWhenTheBrowserIsGone() throws IOException {
    page.close();
    awaitLit(content);
    await().until(() -> Page.reason(page.borrow(BASE, CELLS)).contains("lost the studio"));
  }

  @Test
  void endsWhenTheStudioStops() {
    studio.close();
    awaitLit(content);
  }

  @Test
  void endsWhenTheStudioDies() throws IOException {
    wire.close();
    awaitLit(content);
  }

  @Test
  void endsOnceTheBrokerIsBackIfThePageLeftMeanwhile() {
    rig.broker.close();
    await().until(() -> page.latest("connected").equals(false));
    assertThat(Page.reason(page.send(BASE, "value/set", "1"))).contains("nothing was sent");
    page.call("give-back", Map.of("page", page.latest("page")));

    rig.broker.start();

    awaitLit(content);
  }

  @Test
  void isOnePagesAlone() throws IOException {
    try (Page other = new Page(studio)) {
      assertThat(Page.reason(other.borrow(BASE, List.of(List.of(0, 0))))).contains("Another tab");
      other.call("give-back", Map.of("page", other.latest("page")));
      page.borrow(BASE, CELLS.subList(0, 1));
      awaitLit(CELLS.subList(0, 1));
    }
  }

  private void awaitLit(List<List<Integer>> cells) {
    await().untilAsserted(() -> assertThat(rig.lit(BASE)).isEqualTo(cells));
  }
}
