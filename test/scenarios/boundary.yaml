- name: each kind of setting is named at its line, once, and still works
  files: &settings
    out/schema.json: { properties: { a: { description: The first. } } }
    out/rules.yaml: "[]\n"
    out/a.yaml: "a: 1\n"
    out/b.yaml: "a: 2\n"
    repo/confdoc.yaml: "schema: ../out/schema.json\ndescriptions: ../out/rules.yaml\nexamples: ../out/[ab].yaml\nsnippets: '{x,..}/none/*.yaml'\ndocs: ../out/docs\n"
  run: cd repo; git init -q; confdoc docs > log; cat log; grep -c outside-repository log; ls ../out/docs
  status: 0
  has: ['^confdoc\.yaml:1:1: warning', '^confdoc\.yaml:2:', '^confdoc\.yaml:3:', '^confdoc\.yaml:4:', '^confdoc\.yaml:5:', "^5$", README]

- name: without a work tree there is no warning, and --confined keeps to the project's folder
  files: *settings
  run: cd repo; confdoc lint && echo fine; confdoc lint --confined
  status: 2
  has: ["^fine$", "outside the project's folder"]
  lacks: [warning]

- name: no link leads a write out of the repository
  files:
    out/README.md: "<!-- confdoc:start -->\n<!-- confdoc:end -->\n"
    repo/schema.json: { properties: { a: {} } }
  run: |
    cd repo; git init -q; for name in docs site schema; do ln -s ../out $name; done
    ln -s ../out/README.md README.md; ln -s ../out/new.md new.md
    for call in docs site "site --out site" "lint --fix" "docs --inject README.md" "docs --single-file new.md"; do
      confdoc $call --confined | grep -c 'error: This link.*outside-repository'
    done | xargs; cat ../out/*; ls -A
  has: ['^1 1 1 1 1 1\n<!-- confdoc:start -->\n<!-- confdoc:end -->\n\.git\n']
  lacks: ['confdoc\.yaml']

- name: a link in place of the project's folder, its settings or its schema
  files:
    out/schema.json: { description: CANARY }
    out/confdoc.yaml: "CANARY: 1\n"
    repo/a/x: ""
    repo/b/x: ""
  run: |
    cd repo; git init -q; ln -s ../out c; ln -s ../../out/schema.json a; ln -s ../../out/confdoc.yaml b
    for project in a b c; do confdoc explain . --confined --project $project; echo "status $?"; done
  has: ['(This link leads out.*\nstatus 2\n[^]*){3}']
  lacks: [CANARY]

- name: what the command line names may be anywhere, with the files beside it
  files: &named
    out/schema.json: { properties: { a: { $ref: parts/a.json } } }
    out/parts/a.json: { type: integer, description: The first. }
    out/a.yaml: "a: 1\n"
    out/a.env: "A=1\n"
    out/secret.yaml: "a: CANARY\n"
    repo/x: ""
  run: |
    set -e; cd repo; git init -q; flags="--confined --schema ../out/schema.json"
    confdoc annotate $flags --write ../out/a.yaml; confdoc validate $flags <(echo 'a: 1') --dotenv ../out/a.env
    confdoc docs $flags --out ../pages; confdoc site $flags --out ../public; confdoc lint --confined --project ../out
    confdoc compat ../out/schema.json ../out --confined; cat ../out/a.yaml
  status: 0
  has: ["# :: The first"]
  lacks: [outside-repository]

- name: a named schema opens its folder to its own references alone
  files: *named
  run: cd repo; git init -q; mkdir examples; ln -s ../../out/secret.yaml examples; confdoc validate --confined --project . --schema ../out/schema.json
  status: 2
  lacks: [CANARY]

- name: a modeline keeps to the edge
  files:
    private.json: { properties: { a: { description: CANARY } } }
    repo/a.yaml: "# $schema: ../private.json\na: 1\n"
  run: cd repo; git init -q; confdoc annotate a.yaml --confined
  status: 2
  has: ['^a\.yaml:1:1: error.*outside-repository']
  lacks: [CANARY]

- name: the search for an $id passes by a link that leads out
  files:
    private.json: { $id: "urn:a", description: CANARY }
    repo/schema.json: { properties: { a: { $ref: "urn:a" } } }
    repo/deep/a.json: { $id: "urn:a", description: Inside. }
  run: cd repo; git init -q; ln -s ../private.json link.json; confdoc explain .a --confined
  status: 0
  has: [Inside]
  lacks: [CANARY, outside-repository]

- name: nothing in .git is read or written, with or without the flag
  files:
    a/schema.json: { properties: { a: { $ref: ../.git/secret.yaml } } }
    b/confdoc.yaml: "examples: ../.git/*.yaml\n"
    c/confdoc.yaml: "docs: ../.git/hooks\n"
    d/examples/x: ""
  run: |
    git init -q; echo 'description: CANARY' > .git/secret.yaml; ln -s ../../.git/secret.yaml d/examples/a.yaml
    for project in a b c d; do confdoc docs --project $project; echo "status $?"; done; confdoc annotate .git/secret.yaml
  status: 2
  has: ['(leads into \.git[^]*?status 2[^]*){4}']
  lacks: [CANARY]

- name: a page that links out of its folder is in the way, as on the site
  files: { schema.json: { properties: { a: {} } }, empty.md: "", docs/reference/x: "" }
  run: ln -s ../../empty.md docs/reference/README.md; confdoc docs; wc -c < empty.md
  has: [foreign-file, "^0$"]

- name: the copies that were renamed still make up the schema
  files:
    .top.svg: "properties:\n  a:\n    $ref: >-\n      .defs/a.html#/$defs/A\n  b: {$ref: a-html.yaml}\n"
    a-html.yaml: "type: string\n"
    .defs/a.html: '{ "$defs": { "A": { "$ref": "../a.html" } } }'
    a.html: "type: integer\n"
    bad.yaml: "a: x\nb: 1\n"
  run: confdoc site --schema .top.svg; find site/download -type f ! -name "compiled.*" | sort | xargs; confdoc validate bad.yaml --schema site/download/dot-top-svg.yaml
  status: 1
  has: ['^site/download/2-a-html\.yaml site/download/a-html\.yaml site/download/dot-defs/a-html\.yaml site/download/dot-top-svg\.yaml$', '"a" must be an integer', '"b" must be a string']

- name: a later env file wins, under either flag
  files: { a.yaml: "file_format: \"1.0\"\nlog_level: ${L}\n", 1.env: "L=info\n", 2.env: "L=warn\n" }
  run: confdoc validate a.yaml --print yaml --dotenv 1.env --env-file 2.env; confdoc validate a.yaml --print yaml --env-file 2.env --dotenv 1.env
  has: ["warn[^]*info"]

- name: a path that no system has gives an error
  files: { a/confdoc.yaml: 'schema: "a\0b"', b/confdoc.yaml: 'docs: "\0"', c/confdoc.yaml: 'examples: "x\0/*"' }
  run: for project in a b c; do confdoc check --project $project; done
  has: ['(NUL[^]*){3}']
