/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * Microseconds for one call of each contender: the median of rounds in which they take turns over the same inputs.
 * `prepare` gives each turn its own inputs, outside the timing.
 * @type {<A>(contenders: Record<string, (input: A) => unknown>, prepare: () => A[]) => Record<string, number>}
 */
export const race = (contenders, prepare) => {
  const entries = Object.entries(contenders)
  const times = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (let round = -5; round < 31; round++) {
    entries.push(entries.shift())
    for (const [name, run] of entries) {
      const inputs = prepare()
      const start = performance.now()
      for (const input of inputs) globalThis.result = run(input)
      if (round >= 0) times[name].push(((performance.now() - start) * 1000) / inputs.length)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]))
}

/** Prints rows as a Markdown table. @type {(title: string, rows: Record<string, unknown>[]) => void} */
export const table = (title, rows) => {
  const columns = [...new Set(rows.flatMap(Object.keys))]
  const cell = (value) => (typeof value === "number" && !Number.isInteger(value) ? value.toFixed(2) : (value ?? ""))
  const lines = [columns, columns.map(() => "---"), ...rows.map((row) => columns.map((column) => cell(row[column])))]
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`)
}
