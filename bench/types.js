// The type checker's time on a definition, and on code that uses each of its fields.
import { execFileSync } from "node:child_process"
import { mkdirSync, writeFileSync } from "node:fs"
import { median, table } from "./measure.js"

const schemas = [
  `Schema.String.pipe(Param.withDefault(""))`,
  `Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1))`,
  `Schema.Literals(["a", "b"]).pipe(Param.withDefault("a"))`,
  `Schema.Array(Schema.String).pipe(Param.withDefault([]))`,
  `Param.UtcDate`,
  `Param.Base36`,
  `Param.compressed(Schema.Struct({ zoom: Schema.Finite }))`,
  `Schema.Boolean`,
]

const check = (count) => {
  const names = Array.from({ length: count }, (_, index) => `field${index}`)
  const folder = `bench/.generated/types-${count}`
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ extends: "../../../tsconfig.json", include: ["."] }))
  writeFileSync(
    `${folder}/app.ts`,
    `import { Schema } from "effect"
    import { Param, Search } from "effect-url-state"
    import { useUrlState } from "effect-url-state/svelte"
    const search = Search.make({ ${names.map((name, index) => `${name}: ${schemas[index % 8]}`)} })
    const [params, url] = useUrlState(search)
    ${names.map((name) => `url.update({ ${name}: params.${name} ?? search.decode("").${name} })`).join("\n")}`,
  )
  const reports = [1, 2, 3].map(() =>
    execFileSync(process.execPath, [
      "node_modules/typescript/bin/tsc",
      "-p",
      folder,
      "--extendedDiagnostics",
    ]).toString(),
  )
  const figure = (name) => median(reports.map((report) => Number(RegExp(`${name}:\\s+([\\d.]+)`).exec(report)[1])))
  return { fields: count, "check, seconds": figure("Check time"), instantiations: figure("Instantiations") }
}

table("The type checker", [8, 80].map(check))
