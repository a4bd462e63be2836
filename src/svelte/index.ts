export * from "./resource/index.js"
