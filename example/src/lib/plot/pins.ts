/** `pins` is `params.view.pins`. Changing it in place is a write to the link, which compresses the whole view again. */
export const togglePin = (pins: Array<number>, id: number): void => {
  if (pins.includes(id)) pins.splice(pins.indexOf(id), 1)
  else pins.push(id)
}
