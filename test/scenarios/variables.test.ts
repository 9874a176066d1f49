import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("variables.yaml", import.meta.url));
