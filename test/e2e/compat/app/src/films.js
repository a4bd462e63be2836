import { createUseQueryParams } from "effect-url-state/compat/svelte-query-params"
import { sveltekit } from "effect-url-state/compat/svelte-query-params/adapters/sveltekit"
import { z } from "zod"

export const schema = z.object({ q: z.string().default(""), page: z.coerce.number().min(1).default(1) })

export const useQueryParams = createUseQueryParams(schema, { adapter: sveltekit() })
export const useDefaultAdapter = createUseQueryParams(schema)
