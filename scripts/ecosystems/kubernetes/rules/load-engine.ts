import * as engine from "./engine/engine.js";

/**
 * The engine is large, so the build makes it a file of its own. It replaces this module with one
 * that loads that file at the first call: see `tools/build/rule-engine.ts`.
 */
export const loadEngine = (): typeof engine => engine;
