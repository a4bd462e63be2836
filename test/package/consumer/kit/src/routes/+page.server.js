import { Films } from "../../films.js"

export const load = ({ url }) => ({ found: Films.decode(url).q.toUpperCase() })
