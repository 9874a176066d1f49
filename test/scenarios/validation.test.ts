import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("validation.yaml", import.meta.url));
