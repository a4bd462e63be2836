<script>
  import { Schema } from "effect"
  import { Search } from "effect-url-state"
  import { useUrlState } from "effect-url-state/sveltekit"
  import { useUrlState as useSecondCopy } from "second-copy/sveltekit"
  import { box } from "second-copy/toolbelt"
  import { Page } from "./search.js"

  const { data } = $props()
  const [params, url] = useUrlState(Page)
  const [other] = useSecondCopy(Search.make({ tab: Schema.Int }))
  const { row } = url.fields
  $effect(() => void (globalThis.hydrated = true))

  const writeWithBoth = () => {
    params.row = 2
    other.tab = 2
  }
</script>

<button onclick={writeWithBoth}>Write</button>
<pre id="server">{JSON.stringify(data)}</pre>
<pre id="browser">{JSON.stringify({ row: params.row, issue: row.issue?.key, isBox: box.isWritableBox(row) })}</pre>
