// WebKitGTK speaks classic WebDriver only. This gives it the part of Puppeteer's interface that the suite uses.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { globSync, mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect } from "vitest"
import { findWebKit } from "../../../scripts/browsers.js"

const keyCodes = { Backspace: "\uE003", Enter: "\uE007", Shift: "\uE008", End: "\uE010" }

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

const pageOf = (command) => {
  const errorListeners = []
  const evaluate = async (code, ...args) => {
    const script = `const done = arguments[1]
      new Promise((resolve) => resolve((${code})(...JSON.parse(arguments[0]))))
        .then((value) => done(JSON.stringify({ value })), (error) => done(JSON.stringify({ error: String(error) })))`
    const { value, error } = JSON.parse(await command("execute/async", { script, args: [JSON.stringify(args)] }))
    if (error) throw new Error(error)
    return value
  }
  const keys = (values, delay = 0) => {
    const strokes = values.flatMap((value) => [
      { type: "keyDown", value },
      { type: "keyUp", value },
      { type: "pause", duration: delay },
    ])
    return command("actions", { actions: [{ type: "key", id: "keyboard", actions: strokes }] })
  }
  const pointer = async (selector, ...actions) => {
    const { x, y } = await evaluate((selector) => {
      const target = document.querySelector(selector)
      target.scrollIntoView({ block: "nearest" })
      const { left, top, width, height } = target.getClientRects()[0]
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) }
    }, selector)
    return command("actions", {
      actions: [{ type: "pointer", id: "mouse", actions: [{ type: "pointerMove", x, y }, ...actions] }],
    })
  }
  return {
    evaluate,
    on: (_, listener) => errorListeners.push(listener),
    removeAllListeners: () => errorListeners.splice(0),
    async goto(url) {
      await command("url", { url })
      await evaluate(() => {
        const note = (message) => (globalThis.pageErrors ??= []).push(String(message))
        addEventListener("error", ({ message }) => note(message))
        addEventListener("unhandledrejection", ({ reason }) => note(reason))
      })
    },
    click: (selector) => pointer(selector, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }),
    hover: (selector) => pointer(selector),
    focus: (selector) => evaluate((selector) => document.querySelector(selector).focus(), selector),
    keyboard: { type: (text, { delay } = {}) => keys([...text], delay), press: (key) => keys([keyCodes[key]]) },
    async flushErrors() {
      for (const message of (await evaluate(() => globalThis.pageErrors)) ?? []) {
        for (const listener of errorListeners) listener({ message })
      }
    },
    close: () => command("window", undefined, "DELETE"),
  }
}

export const launchWebKit = async () => {
  const port = await freePort()
  // For its downloads and caches.
  const home = mkdtempSync(join(tmpdir(), "webkit-"))
  // In a process group of its own, so that the display and the browser end with it.
  const server = spawn("xvfb-run", ["-a", findWebKit(), "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, HOME: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  })
  const request = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`)
    return value
  }
  const isUp = () => request("status").then(Boolean, () => false)
  while (!(await isUp())) {
    expect(server.exitCode, "WebKitWebDriver's exit code").toBe(null)
    await new Promise((resolve) => setTimeout(resolve, 50))
  }

  const [binary] = globSync("/usr/lib/*/webkit2gtk-4.1/MiniBrowser")
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] }, timeouts: { script: 60_000 } }
  const { sessionId } = await request("session", { capabilities: { alwaysMatch } })
  const command = (path, ...rest) => request(`session/${sessionId}/${path}`, ...rest)
  const first = await command("window")

  return {
    async newPage() {
      await command("window", { handle: first })
      // A new tab would stay hidden, and get no frames and no clicks.
      const { handle } = await command("window/new", { type: "window" })
      await command("window", { handle })
      return pageOf(command)
    },
    async close() {
      await request(`session/${sessionId}`, undefined, "DELETE").finally(() => process.kill(-server.pid))
      rmSync(home, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
