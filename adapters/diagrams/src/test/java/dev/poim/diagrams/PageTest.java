package dev.poim.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Drives the page in headless Chromium. */
@Tag("heavy")
class PageTest {
  /**
   * The labels and nodes that overlap another, leave their picture or are too small, and a page
   * that is too wide.
   */
  private static final String FLAWS =
      """
      const flaws = document.documentElement.scrollWidth > document.documentElement.clientWidth ? ['the page is too wide'] : [];
      for (const svg of document.querySelectorAll('section:not([hidden]) svg')) {
        const frame = svg.getBoundingClientRect();
        for (const kind of ['text', '.node']) {
          const boxes = [...svg.querySelectorAll(kind)].map(mark => [mark.textContent, mark.getBoundingClientRect()]);
          boxes.forEach(([text, a], i) => {
            if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1) flaws.push('clipped: ' + text);
            if (a.height < 9) flaws.push('too small: ' + text);
            if (boxes.slice(0, i).some(([, b]) => a.left + 1 < b.right && b.left + 1 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)) flaws.push('overlap: ' + text);
          });
        }
      }
      return flaws;""";

  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Subjects.tool("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1366,1200");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Subjects.tool("chromedriver").toFile())
                .build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(Explanation<?> explanation, int width) throws IOException {
    Path page = Files.createTempFile(folder, "page", ".html");
    explanation.write(page);
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1100, "deviceScaleFactor", 1, "mobile", false));
    browser.get(page.toUri().toString());
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector("section:not([hidden]) " + selector));
  }

  private static WebElement line(int figure, String text) {
    return all("figure:nth-of-type(" + figure + ") .line").stream()
        .filter(line -> line.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theReaderStepsPointsAndClicks() throws IOException {
    open(Subjects.cards(), 1366);
    new Actions(browser).moveToElement(line(1, "?x")).perform();
    assertThat(all(".line.lit"))
        .map(WebElement::getText)
        .containsExactly("?x", "?x", ":alice", ":alice");
    new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
    assertThat(all("h2")).map(WebElement::getText).containsExactly("Match 2 of 3");
    line(6, ":title").click();
    assertThat(browser.findElements(By.cssSelector("#origins button")))
        .singleElement()
        .extracting(WebElement::getText)
        .asString()
        .contains("Match 2", ":bob");
    line(6, ":size").click();
    assertThat(browser.findElements(By.cssSelector("#origins button")))
        .hasSize(3)
        .last()
        .satisfies(WebElement::click);
    browser.findElement(By.id("next")).click();
    assertThat(all("h2"))
        .map(WebElement::getText)
        .containsExactly("The local results, glued into H");
  }

  @Test
  void labelsStayText() throws IOException {
    open(Subjects.hostile(), 1366);
    assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(Subjects.HOSTILE);
    assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
    assertThat(all("svg b, svg i")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1366, 390})
  void nothingOverlapsOrIsClipped(int width) throws IOException {
    for (Explanation<?> subject : Subjects.all()) {
      open(subject, width);
      assertThat((List<?>) browser.executeScript(FLAWS)).isEmpty();
      new Actions(browser).sendKeys(Keys.END).perform();
      assertThat((List<?>) browser.executeScript(FLAWS)).isEmpty();
    }
  }
}
