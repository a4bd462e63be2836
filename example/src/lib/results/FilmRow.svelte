<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Film } from "../film.js"
  import { colorOf, label, money, score } from "../format.js"
  import PinButton from "../plot/PinButton.svelte"
  import WatchButton from "../watch-list/WatchButton.svelte"

  let { film }: { film: Film } = $props()

  const [params, url] = useExplorer()

  const selected = $derived(params.film === film.id)
  const byline = $derived([film.released.getUTCFullYear(), film.genre && label(film.genre), film.director])
</script>

<li class:selected>
  <span class="swatch" style:background={colorOf(film.genre)}></span>
  <div>
    <a class="title" href={url.href({ film: film.id })} aria-current={selected}>{film.title}</a>
    <p class="note">{byline.filter(Boolean).join(" · ")}</p>
  </div>
  <span class="gross note"><span class="unseen">Gross</span> {money(film.gross)}</span>
  <span class="rating"><span class="unseen">Rating</span> {score(film.rating)}</span>
  <span class="actions"><WatchButton {film} /><PinButton {film} /></span>
</li>

<style>
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding: 0.4rem 0.25rem 0.4rem 0.5rem;
    border-bottom: 1px solid var(--line);
  }
  li:hover {
    background: var(--card);
  }
  li.selected {
    background: var(--tint);
  }
  div {
    flex: 1;
    min-width: 0;
  }
  .title {
    font-size: 1.08rem;
    font-weight: 700;
  }
  /* The whole row is the link's target. */
  .title::after {
    content: "";
    position: absolute;
    inset: 0;
  }
  .rating {
    min-width: 2rem;
    font: 700 1.15rem var(--serif);
    text-align: right;
  }
  .actions {
    position: relative;
    display: flex;
  }
  @media (width < 30rem) {
    .gross {
      display: none;
    }
  }
</style>
