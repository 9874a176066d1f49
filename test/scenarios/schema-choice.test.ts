import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("schema-choice.yaml", import.meta.url));
