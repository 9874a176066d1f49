# Finding the chart

- name: each file that is named is judged by the chart that it is in
  files: &repo
    charts/a/Chart.yaml: "name: a\n"
    charts/a/values.schema.json: { required: [image], properties: { image: {}, copies: { type: integer } } }
    charts/a/values.yaml: "# -- What to run.\nimage: a\n"
    charts/a/ci/many.yaml: "# yaml-language-server: $schema=../values.schema.json\ncopies: many\n"
    charts/a/templates/pod.yaml: "{{ if }}: [\n"
    charts/a/README.md: &markers "Before.\n\n<!-- confdoc:start -->\n<!-- confdoc:end -->\n"
    charts/b/Chart.yaml: "name: b\n"
    charts/b/values.yaml: "# -- Where it listens.\nport: 1\n"
    charts/b/ci/typo.yaml: "prot: 2\n"
    charts/b/README.md: *markers
  run: confdoc validate charts
  status: 1
  has: ['^charts/a/ci/many\.yaml:2:9: error', '^charts/b/ci/typo\.yaml:1:1: warning.*"port"']
  lacks: [missing-key, OpenTelemetry, 'Chart\.yaml', templates]

- name: from a chart's subfolder, the chart is the project
  files: *repo
  run: |
    git init -q; git add .; git commit -qm one; cd charts/b/ci
    confdoc explain .port; echo 'other: 1' > ../values.yaml; confdoc compat HEAD
  status: 1
  has: [Where it listens, 'port.*removed']
  lacks: [OpenTelemetry]

- name: compile writes no other schema over a chart's own, from any folder
  files: *repo
  run: |
    cp charts/a/values.schema.json before
    confdoc compile --out charts/a/values.schema.json
    confdoc compile --project charts/b --out charts/a/values.schema.json
    (cd charts/a/ci; confdoc compile --out ../values.schema.json)
    cmp before charts/a/values.schema.json
  status: 0
  has: ["(foreign-file[^]*){3}"]

- name: a README gets the table of its own chart, unless a flag names another
  files: *repo
  run: |
    (cd charts/b; confdoc docs --table --inject ../a/README.md); grep -c 'What to run' charts/a/README.md
    confdoc docs --table --inject charts/a/README.md --project charts/b; grep 'listens' charts/a/README.md
  status: 0
  has: ["^1$"]

- name: a chart inside a project with no schema is found, but a nearer confdoc.yaml wins
  files:
    confdoc.yaml: "title: Outer\n"
    chart/Chart.yaml: &named "name: a\n"
    chart/values.yaml: "# -- Pods to run.\ncopies: 1\n"
    chart/sdk/confdoc.yaml: "title: Inner\n"
  run: cd chart; confdoc explain .copies && cd sdk && confdoc explain .disabled
  status: 0
  has: [Pods to run]

- name: a modeline wins over a chart that is only found
  files:
    Chart.yaml: *named
    values.yaml: "copies: 1\n"
    files/app.json: { required: [port] }
    files/app.yaml: "# yaml-language-server: $schema=app.json\nname: a\n"
  run: confdoc validate files/app.yaml
  status: 1
  has: ["error.*port"]
  lacks: [unknown-key]

- name: values that hold an OpenTelemetry configuration are judged as both
  files:
    Chart.yaml: *named
    values.yaml: "copies: 1\nsdk: {}\n"
    prod.yaml: "copies: two\nsdk:\n  file_format: '1.0'\n  disabled: perhaps\n"
    files/app.yaml: "server: {}\notel:\n  file_format: '1.0'\n"
    csv.yaml: "file_format: csv\n"
  run: confdoc validate prod.yaml files/app.yaml csv.yaml
  status: 1
  has: ['^prod\.yaml:1:9: warning', '^prod\.yaml:4:\d+: error', '^csv\.yaml:1:1: warning.*unknown-key']
  lacks: ['^prod.*not checked', '^files.*(warning|error)']

- name: inside a chart that cannot be read, only its values are refused
  files: { Chart.yaml: *named, values.yaml: "a: [\n", sdk.yaml: "file_format: '1.0'\n", prod.yaml: "a: 1\n" }
  run: confdoc validate sdk.yaml 2>/dev/null && confdoc validate prod.yaml
  status: 2
  has: ["^Valid: 1 file", '^values\.yaml:.*malformed-yaml']
  lacks: [OpenTelemetry]

# check

- name: check asks a chart only for what it has adopted
  files:
    Chart.yaml: *named
    values.schema.json: { properties: { copies: { description: Pods to run. }, name: {} } }
    values.yaml: "copies: 1\n"
    examples/bare.yaml: "copies: 9\n"
  run: |
    confdoc check && echo passed; printf '# :: Old.\ncopies: 2\n' > examples/marked.yaml
    confdoc check | grep error | sed 's/^/first /'; confdoc docs; confdoc check
  status: 1
  has: ["^passed$", '^first examples/marked\.yaml', '^examples/bare\.yaml', missing-description]
  lacks: ["^first (examples/bare|.*missing)"]

- name: a derived schema needs its pages once there are settings, but never descriptions
  files: { Chart.yaml: *named, confdoc.yaml: "title: A\n", values.yaml: "copies: 1\n" }
  run: confdoc check; confdoc docs && confdoc check
  status: 0
  has: [missing-page]
  lacks: [missing-description]

- name: a chart with only descriptions still passes without pages
  files:
    Chart.yaml: *named
    values.yaml: "copies: 1\n"
    schema/type_descriptions.yaml: "- type: A\n  path_patterns: [.]\n  property_descriptions: {copies: Pods.}\n"
  run: confdoc check
  status: 0

- name: check holds each form between the markers, and its remedy mends it
  files: *repo
  run: |
    confdoc docs --inject charts/a/README.md; confdoc docs --table --inject charts/b/README.md
    confdoc check --project 'charts/*' && echo fresh; sed -i 's/^# -- /# -- New. /' charts/*/values.yaml
    confdoc check --project 'charts/*' > out; cat out; grep '^  confdoc' out | sh; confdoc check --project 'charts/*'
  status: 0
  has:
    - "^fresh$"
    - '^charts/a/README\.md.*stale-page'
    - "confdoc docs --inject charts/a/README.md"
    - "confdoc docs --table --inject charts/b/README.md"

- name: empty markers are a warning, and a lost one beside a table is an error
  files: *repo
  run: |
    cd charts/b; confdoc check && echo passed; confdoc docs --table --inject README.md
    sed -i '/confdoc:end/d' README.md; confdoc check
  status: 2
  has: ['^README\.md: warning', "^passed$", "error.*bad-markers"]

- name: a generated schema is stale once the values change, and compile rewrites it
  files: { Chart.yaml: *named, values.yaml: "copies: 1\n" }
  run: |
    confdoc compile --out values.schema.json && confdoc check && echo fresh; echo 'name: a' >> values.yaml
    confdoc check; confdoc compile && confdoc check
  status: 0
  has: ["^fresh$", stale-schema, "^  confdoc compile$"]

- name: a subchart can be a link, also one that leads back
  files:
    a/Chart.yaml: "name: a\ndependencies: [{name: b}]\n"
    a/prod.yaml: "b: {port: high}\n"
    b/Chart.yaml: "name: b\ndependencies: [{name: a}]\n"
    b/values.schema.json: { properties: { port: { type: integer } } }
  run: git init -q; mkdir a/charts b/charts; ln -s ../../b a/charts/b; ln -s ../../a b/charts/a; confdoc validate a/prod.yaml
  status: 1
  has: ['^a/prod\.yaml:1:11: error']

- name: a table between the markers is stale without the notice too, and in a readme.md
  files:
    Chart.yaml: *named
    values.yaml: "copies: 1\n"
    readme.md: "<!-- confdoc:start -->\n| Key | Default |\n|:--|--|\n| gone | 1 |\n<!-- confdoc:end -->\n"
  run: confdoc check
  status: 1
  has: ['^readme\.md.*stale-page', "confdoc docs --table --inject readme.md"]

- name: other text between the markers is said to be unchecked
  files:
    Chart.yaml: *named
    README.md: "<!-- confdoc:start -->\nTo come.\n<!-- confdoc:end -->\n"
  run: confdoc check
  status: 0
  has: ["1 thing could not be checked"]

- name: the schema can be redirected into its file
  files: { Chart.yaml: *named, values.yaml: "copies: 1\n" }
  run: confdoc compile > values.schema.json && confdoc check && cat values.schema.json
  status: 0
  has: ['"copies"']

- name: a chart that cannot be read stops only its values
  files:
    a/Chart.yaml: *named
    a/values.yaml: "copies: [\n"
    a/prod.yaml: "copies: 2\n"
    a/files/sdk.yaml: "file_format: '1.0'\n"
    a/files/app.json: { type: object }
    a/files/app.yaml: "# yaml-language-server: $schema=app.json\nname: a\n"
  run: confdoc validate a/files/*.yaml && confdoc validate a/prod.yaml
  status: 2
  has: ["^Valid: 2 files", '^a/values\.yaml.*malformed-yaml']

- name: a README that cannot be read is said to be unchecked
  files: { Chart.yaml: *named }
  run: printf 'Caf\351\n' > README.md; confdoc check
  status: 0
  has: ["not UTF-8", "1 thing could not be checked"]

- name: lint --fix leaves no stubs for a derived schema
  files: { Chart.yaml: *named, values.yaml: "copies: 1\n" }
  run: confdoc lint --fix && test ! -e schema
  status: 0
