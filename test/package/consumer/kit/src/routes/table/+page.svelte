<script>
  import { useUrlState } from "effect-url-state/sveltekit"
  import { useUrlState as useSecondCopy } from "second-copy/sveltekit"
  import { box } from "second-copy/toolbelt"
  import { Page } from "./search.js"

  const { data } = $props()
  const [params, url] = useUrlState(Page)
  const [other] = useSecondCopy(Page)
  const { row } = url.fields
  $effect(() => void (globalThis.hydrated = true))
</script>

<button onclick={() => (other.row = 2)}>Write</button>
<pre id="server">{JSON.stringify(data)}</pre>
<pre id="browser">{JSON.stringify({ row: params.row, issue: row.issue?.key, isBox: box.isWritableBox(row) })}</pre>
