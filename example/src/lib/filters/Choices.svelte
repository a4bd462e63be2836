<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import { Genre } from "../film.js"
  import { colorOf, label } from "../format.js"
  import { Sort } from "../search.js"

  const [, url] = useExplorer()
</script>

<fieldset>
  <legend class="caption">Genres</legend>
  {#each Genre.literals as genre (genre)}
    <label>
      <input {...url.fields.genres.as("checkbox", genre)} />
      <span class="swatch" style:background={colorOf(genre)}></span>{label(genre)}
    </label>
  {/each}
</fieldset>

<fieldset class="segments">
  <legend class="caption">Sort by</legend>
  {#each Sort.literals as sort (sort)}
    <label><input {...url.fields.sort.as("radio", sort)} />{label(sort)}</label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.35rem;
    min-height: calc(var(--control) - 0.35rem);
    padding-inline: 0.55rem;
    border: 1px solid var(--line);
    border-radius: 2rem;
    background: var(--card);
    font-size: 0.8rem;
  }
  .segments {
    flex-wrap: nowrap;
    gap: 0;
  }
  .segments label {
    flex: auto;
    justify-content: center;
    margin-right: -1px;
    padding-inline: 0.3rem;
    border-radius: 0;
  }
  .segments label:first-of-type {
    border-radius: 0.4rem 0 0 0.4rem;
  }
  .segments label:last-of-type {
    border-radius: 0 0.4rem 0.4rem 0;
  }
  label:hover {
    border-color: var(--accent);
  }
  label:has(:checked) {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
  }
  label:has(:focus-visible) {
    z-index: 1;
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  /* The real input covers its chip, and takes the clicks and the focus. */
  input {
    position: absolute;
    inset: 0;
    height: 100%;
    min-height: 0;
    opacity: 0;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    label:has(:checked) {
      outline: 2px solid Highlight;
    }
  }
</style>
