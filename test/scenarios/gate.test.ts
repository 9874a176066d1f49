import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("gate.yaml", import.meta.url));
