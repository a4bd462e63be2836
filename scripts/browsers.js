// Finds the browsers that the tests drive, and installs the missing ones where it can: Chromium, or with --all each.
import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "@playwright/test"

/** @type {(...names: string[]) => string | undefined} */
const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name))).find(existsSync)

/** @type {(command: string, ...args: string[]) => boolean} */
const succeeds = (command, ...args) =>
  spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } }).status ===
  0

/** @type {(...names: string[]) => boolean} */
const installFromDebian = (...names) =>
  process.getuid?.() === 0 &&
  existsSync("/etc/debian_version") &&
  succeeds("apt-get", "update", "-qq") &&
  succeeds("apt-get", "install", "-y", "-qq", "--no-install-recommends", ...names)

/** @type {() => string | undefined} */
export const findChromium = () =>
  process.env.CHROMIUM_PATH ??
  onPath("chromium", "chromium-browser", "google-chrome") ??
  [chromium.executablePath()].find(existsSync)

/** @type {() => string | undefined} */
export const findFirefox = () => process.env.FIREFOX_PATH ?? onPath("firefox-esr", "firefox")

/** WebKitGTK's WebDriver server, which needs a display. @type {() => string | undefined} */
export const findWebKit = () => onPath("xvfb-run") && (process.env.WEBKIT_DRIVER_PATH ?? onPath("WebKitWebDriver"))

/** Keeps Chromium from calling home while tests run, and from emulating a graphics card. */
export const chromiumArgs = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
]

if (import.meta.main) {
  if (!findChromium() && !installFromDebian("chromium")) succeeds("playwright", "install", "chromium")
  if (!findChromium()) {
    console.error("No Chromium found: install it, or set CHROMIUM_PATH to its executable.")
    process.exit(1)
  }
  const wantsAll = process.argv.includes("--all")
  if (wantsAll && !findFirefox() && !installFromDebian("firefox-esr")) {
    console.warn("No Firefox found, so its tests are skipped: install it, or set FIREFOX_PATH to its executable.")
  }
  if (wantsAll && !findWebKit() && !installFromDebian("webkit2gtk-driver", "xvfb", "xauth")) {
    console.warn("No WebKit found, so its tests are skipped: install WebKitWebDriver and xvfb-run.")
  }
}
