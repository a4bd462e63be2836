<script lang="ts">
  import { Api } from "effect-url-state/api"
  import { resource } from "effect-url-state/svelte"
  import { runtime } from "../api.js"
  import { useExplorer } from "../explorer.js"
  import { Film } from "../film.js"
  import Icon from "../Icon.svelte"
  import PinButton from "../plot/PinButton.svelte"
  import WatchButton from "../watch-list/WatchButton.svelte"
  import Facts from "./Facts.svelte"
  import { borrowFocus } from "./focus.js"
  import MoreByDirector from "./MoreByDirector.svelte"

  // The page renders this only while a film is selected, so `id` is never an undefined path segment.
  let { id, title }: { id: number; title: string } = $props()

  const [params, url] = useExplorer()

  const film = resource(
    () => id,
    (id) => Api.get(["films", id], { response: Film }),
    { runtime },
  )

  const onkeydown = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") params.film = undefined
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section class="card" aria-label="Film details" tabindex="-1" {onkeydown} {@attach borrowFocus(id)}>
  <header>
    <h2>{title}</h2>
    {#if !film.error}
      <WatchButton film={{ id, title }} />
      <PinButton film={{ id, title }} />
    {/if}
    <a class="button quiet icon" href={url.href({ film: undefined })} aria-label="Close details">
      <Icon name="close" />
    </a>
  </header>

  {#if film.error}
    <p class="row error" role="alert">
      {film.error.message}
      {#if film.error.code !== "NOT_FOUND"}<button onclick={() => film.refetch()}>Try again</button>{/if}
    </p>
  {:else if film.current}
    <div aria-busy={film.loading}>
      <Facts film={film.current} />
      {#if film.current.director}<MoreByDirector director={film.current.director} except={film.current.id} />{/if}
    </div>
  {:else}
    <p class="note scripted">Loading…</p>
    <noscript><p class="note">The details are fetched in the browser, so they need JavaScript.</p></noscript>
  {/if}
</section>

<style>
  section {
    padding: 0.8rem 1rem;
    border-top: 4px solid var(--accent);
    outline-offset: -2px;
  }
  header {
    display: flex;
    align-items: start;
    margin: 0 -0.5rem 0.2rem 0;
  }
  h2 {
    flex: 1;
    align-self: center;
    font-size: 1.5rem;
    line-height: 1.1;
  }
  [aria-busy="true"] {
    opacity: 0.4;
    transition: opacity 0.15s 0.1s;
  }
  /* With no room for a third column, the details are a sheet over the foot of the screen. */
  @media (width < 75rem) {
    section {
      position: fixed;
      z-index: 1;
      inset: auto 0.5rem 0.5rem auto;
      width: min(26rem, 100% - 1rem);
      max-height: 55dvh;
      overflow-y: auto;
      box-shadow: 0 0.5rem 3rem #0006;
    }
    :global(body:has([aria-label="Film details"])) {
      padding-bottom: 55dvh;
    }
    :global(html:has([aria-label="Film details"])) {
      scroll-padding-bottom: 55dvh;
    }
  }
</style>
