<script lang="ts">
  import type { Film } from "../film.js"
  import { count, day, label, money, score } from "../format.js"

  let { film }: { film: Film } = $props()

  const summary = $derived([
    day(film.released),
    film.genre && label(film.genre),
    film.certificate,
    film.minutes && `${film.minutes}\u00a0min`,
    film.distributor,
    film.votes && `${count(film.votes)}\u00a0votes`,
  ])
  const figures = $derived({ Rating: score(film.rating), Gross: money(film.gross), Budget: money(film.budget) })
</script>

<p class="note">{summary.filter(Boolean).join(" · ")}</p>
<dl>
  {#each Object.entries(figures) as [name, figure] (name)}
    <div>
      <dt class="caption">{name}</dt>
      <dd>{figure}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    margin-top: 0.7rem;
  }
  dd {
    font: 700 1.45rem/1.15 var(--serif);
  }
</style>
