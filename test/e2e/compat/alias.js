import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"

const root = new URL("../../../", import.meta.url)
const { name, exports } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"))

/** Gives an app the built package through its `exports`, as one that installed it would get it. */
export const alias = Object.entries(exports)
  .filter(([, target]) => target.default)
  .map(([path, target]) => ({
    find: new RegExp(`^${name}${path.slice(1)}$`),
    replacement: fileURLToPath(new URL(target.default, root)),
  }))
