import { testScenarios } from "../harness/scenario.js";

testScenarios(new URL("edge.yaml", import.meta.url));
