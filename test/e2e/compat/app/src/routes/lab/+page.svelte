<!-- Runs a test's program on the published packages or on ours. -->
<script>
  import { beforeNavigate, goto } from "$app/navigation"
  import { page } from "$app/state"
  import { tick } from "svelte"
  import * as libraries from "../../libraries.js"

  const watch = (read) => {
    $effect(read)
  }
  const { side, program } = window.lab
  const tools = { ...libraries[side], ...libraries.schemas, goto, beforeNavigate, tick, watch, url: page.url }
  Object.assign(window.lab, { tools, made: [undefined], entries: history.length })
  try {
    const made = program(tools)
    window.lab.made = Array.isArray(made) ? made : [made]
  } catch (error) {
    reportError(error)
  }
</script>
