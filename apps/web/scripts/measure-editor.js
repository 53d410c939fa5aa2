// Times the scenario editor from a slider's input to the paint of its central run.
// Usage: node apps/web/scripts/measure-editor.js PATH_OF_CHROMIUM ADDRESS_OF_A_PLAY_PAGE [DAYS]
/* global document, MutationObserver, requestAnimationFrame */
import { chromium } from "playwright-core";

const [executablePath, address, days] = process.argv.slice(2);
const MOVES = 100;

/** In the page. Resolves to milliseconds, once the frame with the new curves has been painted. */
function moveSlider(by) {
  const slider = document.querySelector('li input[type="range"]');
  const chart = document.querySelector("[data-display]");
  const began = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (chart.dataset.run !== "done") return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
    });
    observer.observe(chart, { attributeFilter: ["data-run"] });
    slider.stepUp(by);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 1100 }, locale: "en" });
  await page.goto(address);
  await page.waitForSelector('[data-display][data-run="done"]');
  if (days) await page.getByLabel("Days", { exact: true }).fill(days);
  await page.waitForSelector('[data-display][data-run="done"]');
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function cpuMs() {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "ThreadTime").value;
  }

  const times = [];
  const before = await cpuMs();
  for (let move = 0; move < MOVES; move++) {
    times.push(await page.evaluate(moveSlider, move % 20 < 10 ? 1 : -1));
  }
  const cpu = ((await cpuMs()) - before) / MOVES;
  times.sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((level) => times[level * MOVES].toFixed(0));
  console.log(`median ${median} ms, 95th percentile ${slow} ms, page's CPU ${cpu.toFixed(0)} ms`);
} finally {
  await browser.close();
}
