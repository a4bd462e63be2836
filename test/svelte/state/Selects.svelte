<script>
  import { useUrlState } from "effect-url-state/svelte"
  import { Table } from "./table.js"

  const { cities } = $props()
  const [, url] = useUrlState(Table)
</script>

<select aria-label="city" {...url.fields.city.as("select")}>
  <option value="">Any</option>
  {#each cities as city (city)}<option>{city}</option>{/each}
</select>
<select aria-label="size" {...url.fields.size.as("select")}>
  <option value={undefined}>Any</option>
  <option value="10">10</option>
  <option value="20">20</option>
</select>
