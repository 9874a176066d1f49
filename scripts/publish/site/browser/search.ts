import { searchOver } from "../search/engine.js";

// A script of its own, which loads with the first search, so that no page carries it.
window.confdocSearchOver = searchOver;
