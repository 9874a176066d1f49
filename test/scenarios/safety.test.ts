import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("safety.yaml", import.meta.url));
