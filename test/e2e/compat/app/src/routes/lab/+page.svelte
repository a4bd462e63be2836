<!-- Runs a test's program on the published packages or on ours. -->
<script>
  import { beforeNavigate, goto } from "$app/navigation"
  import { page } from "$app/state"
  import { type } from "arktype"
  import { Schema } from "effect"
  import { Param } from "effect-url-state"
  import * as ourRuned from "effect-url-state/compat/runed"
  import * as ourQuery from "effect-url-state/compat/svelte-query-params"
  import * as ourAdapter from "effect-url-state/compat/svelte-query-params/adapter"
  import * as ourBrowser from "effect-url-state/compat/svelte-query-params/adapters/browser"
  import * as ourKit from "effect-url-state/compat/svelte-query-params/adapters/sveltekit"
  import * as runed from "runed/kit"
  import * as query from "svelte-query-params"
  import * as adapter from "svelte-query-params/adapters"
  import * as browser from "svelte-query-params/adapters/browser"
  import * as kit from "svelte-query-params/adapters/sveltekit"
  import * as v from "valibot"
  import { z } from "zod"

  const libraries = {
    ours: { ...ourRuned, ...ourQuery, ...ourAdapter, ...ourBrowser, ...ourKit },
    theirs: { ...runed, ...query, ...adapter, ...browser, ...kit },
  }
  const watch = (read) => {
    $effect(read)
  }
  const { side, program } = window.lab
  const tools = { ...libraries[side], z, v, type, Schema, Param, goto, beforeNavigate, watch, url: page.url }
  Object.assign(window.lab, { tools, made: [undefined], entries: history.length })
  try {
    const made = program(tools)
    window.lab.made = Array.isArray(made) ? made : [made]
  } catch (error) {
    reportError(error)
  }
</script>
