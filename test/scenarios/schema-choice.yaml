- name: a chart passes until its values have comments, whatever they hold
  files: &chart
    Chart.yaml: &named "apiVersion: v2\nname: shelf\nversion: 0.1.0\n"
    values.schema.json: { required: [token], properties: { port: { description: The port. }, token: { description: The token. } } }
    values.yaml: "port: 81\n"
  run: |
    confdoc docs; confdoc check && confdoc annotate --check && echo fine
    confdoc annotate --write; confdoc check && echo fine; sed -i s/The/A/ values.yaml; confdoc check
  status: 1
  has: ['^values\.yaml:1:1: warning.*missing-key', "its comments were not checked\\.\nfine", "No drift\\.\nfine", stale-comments]

- name: values that are not YAML do not fail the check of a chart
  files: *chart
  run: "echo 'a: [' > values.yaml; confdoc docs && confdoc check"
  status: 0
  has: ["warning.*malformed-yaml"]

- name: values that are listed as an example are held like any other
  files: *chart
  run: "echo 'examples: values.yaml' > confdoc.yaml; confdoc check"
  status: 1
  has: ["error.*missing-key", stale-comments]

- name: no command without a file gives a chart the shipped format, and one with a file does
  files: { Chart.yaml: *named, values.yaml: "a: 1\n", otel.yaml: "file_format: \"1.0\"\n" }
  run: for call in check lint site validate "annotate --write" "explain .a"; do confdoc $call 2>&1 || echo failed; done | grep -c 'failed\|OpenTelemetry'; confdoc validate otel.yaml
  status: 0
  has: ["^0$", OpenTelemetry, "^Valid"]

- name: a chart's schema can be named by the modeline of its values
  files:
    Chart.yaml: *named
    values.yaml: "# yaml-language-server: $schema=./defs/all.json\nport: 1\n"
    defs/all.json: { properties: { port: { description: The port. } } }
  run: confdoc explain .port
  status: 0
  has: [The port]

- name: each file has the schema of its own modeline, from its own folder
  files:
    s/all.json: { $defs: { A: { properties: { a: { type: integer } } } }, properties: { a: { type: string } } }
    x/a.yaml: "# $schema: ../s/all.json#/$defs/A\na: 1\n"
    b.yaml: "---\n# yaml-language-server: $schema=s/all.json\na: x\n"
  run: confdoc validate x/a.yaml b.yaml
  status: 0
  has: ["Valid: 2 files"]
  lacks: [OpenTelemetry]

- name: a modeline that leads nowhere is a warning, and one of a project with a schema is not read
  files:
    a.yaml: "# yaml-language-server: $schema=gone.json\nfile_format: \"1.0\"\n"
    own/schema.json: {}
  run: confdoc validate a.yaml && cd own && confdoc validate ../a.yaml
  status: 0
  has: ['^a\.yaml:1:1: warning.*gone\.json', OpenTelemetry]
  lacks: ['^\.\./a\.yaml']

- name: a modeline that names the shipped schema keeps the shipped descriptions
  files: { a.yaml: "# yaml-language-server: $schema=copy.json\ndisabled: true\n" }
  run: cp "$(dirname "$(realpath "$(which confdoc)")")/../../schema/opentelemetry_configuration.json" copy.json; confdoc annotate a.yaml
  has: ["# :: Turns the SDK off"]

- name: a file that is no schema does not make another valid
  files: { package.json: { name: shelf, description: A shelf. }, a.yaml: "a: 1\n" }
  run: confdoc validate --schema package.json a.yaml
  status: 0
  has: ['^package\.json:1:1: warning', not all was checked]
  lacks: [Valid]

- name: nor does a list of manifests, or a file of definitions alone
  files: { list.json: { apiVersion: v1, kind: List, items: [{}] }, defs.json: { $defs: { A: {} } }, a.yaml: "a: 1\n" }
  run: confdoc validate --schema list.json a.yaml; confdoc validate --schema defs.json a.yaml
  has: ['^list\.json:1:1: warning', '^defs\.json:1:1: warning']
  lacks: [Valid]
