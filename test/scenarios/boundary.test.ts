import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("boundary.yaml", import.meta.url));
