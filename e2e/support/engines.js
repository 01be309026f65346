// Safari's engine and Firefox, each on a virtual screen, since neither has WebGL without one.
// Both are driven through the same few calls: {goto, click, evaluate, evaluateInFrame, screenshot, close}.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { findProgram, PATIENCE } from "./browser.js";
import { scratchDir } from "./cli.js";
import { until } from "./waiting.js";

function start(program, args, options) {
  const child = spawn(findProgram(program), args, { stdio: "ignore", ...options });
  process.once("exit", () => child.kill());
  return child;
}

async function startScreen() {
  const args = ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"];
  const screen = start("Xvfb", args, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await Promise.race([once(screen.stdout, "data"), once(screen, "exit")]);
  const home = scratchDir();
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, HOME: home, XDG_RUNTIME_DIR: home };
  return { env, close: () => screen.kill() };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Playwright drives only its own build of WebKit, so the system's is driven by plain WebDriver. */
export async function launchWebKit() {
  const screen = await startScreen();
  const port = await freePort();
  const driver = start("WebKitWebDriver", [`--port=${port}`], { env: screen.env });
  let base = `http://127.0.0.1:${port}`;

  async function call(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  const evaluate = (fn, arg = null) => call("/execute/sync", { script: `return (${fn})(arguments[0])`, args: [arg] });

  await until(() => call("/status"));
  const { sessionId } = await call("/session", { capabilities: { alwaysMatch: { timeouts: { script: PATIENCE } } } });
  base += `/session/${sessionId}`;
  return {
    goto: (url) => call("/url", { url }),
    async click(selector) {
      const [id] = Object.values(await call("/element", { using: "css selector", value: selector }));
      await call(`/element/${id}/click`, {});
    },
    evaluate,
    async evaluateInFrame(fn) {
      await call("/frame", { id: await evaluate(firstFrame) });
      return evaluate(fn).finally(() => call("/frame", { id: null }));
    },
    screenshot: async () => Buffer.from(await call("/screenshot"), "base64"),
    async close() {
      await call("", undefined, "DELETE").catch(() => {});
      driver.kill();
      screen.close();
    },
  };
}

function firstFrame() {
  return (document.querySelector("cascade-lab")?.shadowRoot ?? document).querySelector("iframe");
}

/** The same goes for Firefox, which Puppeteer drives as it comes. */
export async function launchFirefox() {
  const screen = await startScreen();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    headless: false,
    env: screen.env,
    timeout: PATIENCE,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  return {
    goto: (url) => page.goto(url),
    click: (selector) => page.click(selector),
    evaluate: (fn, arg) => page.evaluate(fn, arg),
    evaluateInFrame: (fn) => page.frames()[1].evaluate(fn),
    screenshot: async () => Buffer.from(await page.screenshot()),
    async close() {
      await browser.close();
      screen.close();
    },
  };
}
