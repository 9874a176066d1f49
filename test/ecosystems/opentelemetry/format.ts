import { stringify } from "yaml";
import { projectOf } from "../../harness/model.js";

/** A small format that keeps OpenTelemetry's conventions. */
export const FILES = {
  "confdoc.yaml": stringify({
    schema: "schema/root.yaml",
    conventions: "opentelemetry",
    languages: "schema/meta_schema_language_*.yaml",
    compiled: "root.json",
    support_page: "support.md",
    comments: false,
    docs: false,
  }),
  "schema/root.yaml": `type: object
properties:
  oven:
    $ref: "#/$defs/Oven"
    description: The oven.
  tray/development:
    type: [integer, "null"]
    minimum: 0
    description: |
      Trays to fill.
    defaultBehavior: 1 is used
  heat:
    $ref: parts.yaml#/$defs/Heat
    description: How hot.
    defaultBehavior: ignore
required: [oven]
$defs:
  Oven:
    $ref: oven.yaml
`,
  "schema/oven.yaml": `type: object
minProperties: 1
maxProperties: 1
additionalProperties:
  type: [object, "null"]
isSdkExtensionPlugin: true
properties:
  gas:
    $ref: "#/$defs/GasOven"
    description: Burns gas.
    defaultBehavior: ignore
`,
  "schema/parts.yaml": `$defs:
  Heat:
    enum: [low, high]
    enumDescriptions:
      low: Gentle.
      high: Fierce.
  GasOven:
    type: [object, "null"]
    additionalProperties: false
    properties:
      jets:
        type: [integer, "null"]
        description: Jets to light.
        nullBehavior: all are lit
    required: [jets]
`,
  "schema/idle.yaml": "$defs:\n  ExperimentalIdle:\n    type: object\n    maxProperties: 1\n",
  "schema/meta_schema_language_go.yaml": `latestSupportedFileFormat: 1.0.0
typeSupportStatuses:
  - type: GasOven
    status: ignored
    propertyOverrides: []
    notes: Set it in code | or not.
  # Checked in March.
  - type: Heat
    status: supported
    enumOverrides:
      - enumValue: high
        status: not_applicable
  - type: OpenTelemetryConfiguration
    status: supported
    propertyOverrides:
      - property: tray/development
        status: not_implemented
  - type: Oven
    status: supported
    propertyOverrides: []
  - type: ExperimentalIdle
    status: unknown
    propertyOverrides: []
`,
  "examples/a.yaml": "oven:\n  gas:\n    jets: 2\n",
  "snippets/GasOven_two.yaml": "oven:\n  gas:\n    # SNIPPET_START\n    jets: 2\n",
};

/** The project, with one replacement in the file whose name has `part` in it. */
export function edited(part?, from?, to?, more = {}) {
  const name = Object.keys(FILES).find((each) => each.includes(part));
  const changed = name && { [name]: FILES[name].replace(from, () => to) };
  if (name && changed[name] === FILES[name]) throw new Error(`${name} has no ${from}`);
  return projectOf({ ...FILES, ...changed, ...more });
}
