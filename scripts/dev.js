// The explorer's development server, with the library rebuilt whenever its source changes.
import { spawn } from "node:child_process"

const children = [
  spawn("tsup --watch src", { stdio: "inherit", shell: true }),
  spawn("vite dev", { cwd: "example", stdio: "inherit", shell: true }),
]
for (const child of children) child.on("exit", () => children.forEach((other) => other.kill()))
