import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"

const script = join(import.meta.dirname, "../server.js")

/** Gives the running process, or `undefined` if the port is taken. */
const launch = (port, database) =>
  new Promise((resolve, reject) => {
    const env = { ...process.env, HOST: "127.0.0.1", PORT: String(port), EXPLORER_DB: database }
    const child = spawn(process.execPath, [script], { env })
    let output = ""
    const read = (chunk) => {
      output += chunk
      if (output.includes(`http://localhost:${port}\n`)) resolve(child)
    }
    child.stdout.on("data", read)
    child.stderr.on("data", read)
    child.on("close", () => (output.includes("is in use") ? resolve(undefined) : reject(new Error(output))))
  })

/** The production server, on a free port and an empty database. */
export const startServer = async () => {
  const folder = await mkdtemp(join(tmpdir(), "film-explorer-"))
  const database = join(folder, "lists.sqlite")
  let port = 4300
  let child
  while (!(child = await launch(port, database))) {
    if (++port > 4349) throw new Error("No port from 4300 to 4349 is free.")
  }

  const stop = async () => {
    if (child?.kill()) await once(child, "close")
  }
  return {
    origin: `http://127.0.0.1:${port}`,
    database,
    restart: async () => {
      await stop()
      child = await launch(port, database)
      if (!child) throw new Error(`Port ${port} was taken during the restart.`)
    },
    close: async () => {
      await stop()
      await rm(folder, { recursive: true })
    },
  }
}
