package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import tactus.exec.access.PasswordFile;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** The console in a real browser, at the size of a small laptop. */
@Slow
class ConsoleIT {
  private static final String SHIP = "<img src=x onerror=alert(1)>";

  @TempDir Path folder;
  private RemoteWebDriver browser;

  @BeforeEach
  void openBrowser() {
    Needs.require(
        Machine.find("chromium").isPresent() && Machine.find("chromedriver").isPresent(),
        "Chromium and its driver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Machine.find("chromium").orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--window-size=1280,720",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Machine.find("chromedriver").orElseThrow().toFile())
                .build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
  }

  @AfterEach
  void closeBrowser() {
    Optional.ofNullable(browser).ifPresent(RemoteWebDriver::quit);
  }

  /** Waits for an element, and reads it in one step, as the page redraws itself. */
  private String text(String selector) {
    browser.findElement(By.cssSelector(selector));
    return (String)
        browser.executeScript("return document.querySelector(arguments[0]).textContent", selector);
  }

  private void click(String selector) {
    browser.findElement(By.cssSelector(selector)).click();
  }

  @Test
  void anOperatorFindsTheCulpritAndEvictsIt() throws Exception {
    PasswordFile.add(folder.resolve("passwords"), "open-sesame", 10);
    try (TactusProcess exec =
            new TactusProcess(
                folder, "exec --port 0 --console 0 --overdue 1 --passwords passwords");
        Stall stall = new Stall(exec.awaitAddress() + ",password=open-sesame", SHIP)) {
      browser.get(exec.awaitOutput("Console on ").replace("://", "://operator:open-sesame@"));
      assertThat(text("#waits .stalled"))
          .startsWith("StalledRadar wants 10; " + SHIP + " holds it at 7 (time 5 + lookahead 2)");
      assertThat(text("#timeline .culprit title")).isEqualTo(SHIP);
      assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);

      click("[data-tab=graph]");
      assertThat(text("#declarations svg")).contains(SHIP, "Vessel", "Radar");
      assertThat(browser.findElements(By.cssSelector(".edge"))).hasSize(2);
      click("[data-tab=objects]");
      assertThat(text("#instances tr"))
          .isEqualTo(SHIP + " IVessel" + SHIP + "HLAprivilegeToDeleteObject, Distance");
      click("[data-tab=model]");
      assertThat(text("#classes .card"))
          .contains("Vessel", "DistanceHLAfloat64BETimeStampHLAreliable");

      click("[data-tab=time]");
      click("#time:not([hidden]) tr.culprit button");
      assertThat(text("dialog[open] h2")).isEqualTo("Evict " + SHIP + "?");
      click("dialog [value=cancel]");
      assertThat(stall.ship.queryLBTS()).isEqualTo(20);
      click("tr.culprit button");
      click("dialog [value=evict]");
      assertThat(stall.radar.awaitTimeAdvanceGrant()).isEqualTo(10);
      assertThat(text("#federates tr:only-child td")).isEqualTo("Radar");
      assertThat(
              browser.executeScript(
                  "return document.querySelectorAll('main img, dialog img').length"))
          .isEqualTo(0L);
      assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();

      exec.handle().destroy();
      assertThat(text("#trouble:not([hidden])")).contains("does not answer");
    }
  }
}
