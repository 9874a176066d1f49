import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("charts.yaml", import.meta.url));
