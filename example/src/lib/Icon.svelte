<script lang="ts">
  const paths = {
    search: "M11 11l3.5 3.5M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0z",
    pin: "M5.5 2h5v4.5l2 3.5h-9l2-3.5zM8 10v4.5M4.5 2h7",
    bookmark: "M4 2h8v12l-4-3-4 3z",
    close: "M4 4l8 8M12 4l-8 8",
    plus: "M8 3v10M3 8h10",
    minus: "M3 8h10",
    fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  }

  let { name }: { name: keyof typeof paths } = $props()
</script>

<svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    fill: var(--icon-fill, none);
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
