import { type } from "arktype"
import { Schema } from "effect"
import { Param } from "effect-url-state"
import * as ourRuned from "effect-url-state/compat/runed"
import * as ourQuery from "effect-url-state/compat/svelte-query-params"
import * as ourAdapter from "effect-url-state/compat/svelte-query-params/adapters"
import * as ourBrowser from "effect-url-state/compat/svelte-query-params/adapters/browser"
import * as ourKit from "effect-url-state/compat/svelte-query-params/adapters/sveltekit"
import { resource, resourcePre } from "runed"
import * as runed from "runed/kit"
import * as query from "svelte-query-params"
import * as adapter from "svelte-query-params/adapters"
import * as browser from "svelte-query-params/adapters/browser"
import * as kit from "svelte-query-params/adapters/sveltekit"
import * as v from "valibot"
import { z } from "zod"
import * as searchParams from "./search-params.js"

export const ours = { ...ourRuned, ...ourQuery, ...ourAdapter, ...ourBrowser, ...ourKit, ...searchParams.ours }
export const theirs = { ...runed, resource, resourcePre, ...query, ...adapter, ...browser, ...kit }
export const schemas = { z, v, type, Schema, Param }
