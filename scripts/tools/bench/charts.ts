import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COMPONENTS = ["server", "worker", "cache", "proxy", "migration", "metrics"];

const SETTINGS: Record<string, Record<string, string | number | boolean>> = {
  image: { repository: "example/app", tag: "1.0", pullPolicy: "IfNotPresent" },
  service: { enabled: true, type: "ClusterIP", port: 8080, targetPort: "http" },
  limits: { cpu: "100m", memory: "128Mi" },
  probe: { path: "/healthz", periodSeconds: 10, timeoutSeconds: 1, failureThreshold: 3 },
  autoscaling: { enabled: false, minReplicas: 1, maxReplicas: 5 },
  persistence: { enabled: false, size: "8Gi", storageClass: "standard", mountPath: "/data" },
};

/** Writes a Helm chart of 120 described values, with a README that awaits its table. */
export function writeChart(parent: string, name: string, hasSchema: boolean): string {
  const folder = join(parent, name);
  const values = COMPONENTS.flatMap((component) => [
    `# -- The ${component} of ${name}.\n${component}:\n`,
    ...Object.entries(SETTINGS).flatMap(([group, keys]) => [
      `  # -- The ${component}'s ${group}.\n  ${group}:\n`,
      ...Object.entries(keys).map(
        ([key, value]) => `    # -- Its \`${key}\`.\n    ${key}: ${JSON.stringify(value)}\n`,
      ),
    ]),
  ]);
  const schema = schemaOf(Object.fromEntries(COMPONENTS.map((each) => [each, SETTINGS])));
  const files = {
    "Chart.yaml": `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`,
    "values.yaml": values.join(""),
    ...(hasSchema && { "values.schema.json": JSON.stringify(schema) }),
    "README.md": "<!-- confdoc:start -->\n<!-- confdoc:end -->\n",
  };
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

function schemaOf(value: unknown): object {
  if (typeof value !== "object" || value === null) return { type: typeof value };
  const properties = Object.entries(value).map(([key, each]) => [key, schemaOf(each)] as const);
  return { type: "object", properties: Object.fromEntries(properties) };
}
