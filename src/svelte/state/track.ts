/** Reading state is what makes an effect depend on it. This says that a read is there for that alone. */
export const track = (..._state: ReadonlyArray<unknown>): void => {}
