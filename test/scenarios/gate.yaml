- name: a folder that is named as the base does not win over it
  files: &two
    cfg/schema.json: { title: App, properties: { port: { maximum: 10 } } }
    narrow.txt: { title: App, properties: { port: { maximum: 5 } } }
  run: |
    git init -q; git add .; git commit -qm a; cp narrow.txt cfg/schema.json; id=$(git rev-parse HEAD)
    for call in $id "$id^0" "main --confined" "HEAD~0"; do
      mkdir "${call% *}"; cp narrow.txt "${call% *}/schema.json"; confdoc compat --allow-new --project cfg $call > log; echo $?
    done | xargs
  has: ["^1 1 1 1$"]

- name: a folder that does win says so, and is not taken for a commit without a schema
  files: *two
  run: git init -q; git add .; git commit -qm a; mkdir main; confdoc compat --allow-new --project cfg main; echo "status $?"; cp cfg/* main; confdoc compat --project cfg main
  status: 0
  has: ["status 2", 'No changes\. "main" was read from the disk']

- name: a link in place of the project's folder is followed as the commit has it
  files: *two
  run: git init -q; git add .; git commit -qm a; mv cfg new; ln -s new cfg; cp narrow.txt new/schema.json; confdoc compat --allow-new --project cfg HEAD
  status: 1

- name: a schema that has moved is not new
  files: *two
  run: git init -q; git add .; git commit -qm a; mv cfg new; cp narrow.txt new/schema.json; confdoc compat --allow-new --project new HEAD
  status: 2
  has: ['"HEAD:cfg/schema\.json"']

- name: nor is one that is named beside the old one
  files: *two
  run: git init -q; git add .; git commit -qm a; cp narrow.txt cfg/next.json; confdoc compat --allow-new --project cfg --schema cfg/next.json HEAD
  status: 2

- name: nor is a file that the commit had, and did not name
  files: *two
  run: |
    git init -q; git add .; git commit -qm a; cp narrow.txt cfg/schema.json; confdoc compat --allow-new HEAD
    echo 'schema: cfg/schema.json' > confdoc.yaml; confdoc compat --allow-new HEAD
  status: 1
  has: ["warning: Neither version has a schema"]

- name: a first schema is new, also where another format's goes
  files: *two
  run: |
    git init -q; git add .; git commit -qm a; rm -r cfg; echo '{"properties": {"name": {}}}' > schema.json
    confdoc compat --allow-new HEAD
  status: 0

- name: a schema that git ignores is never known to be new
  files: *two
  run: echo schema.json > .gitignore; git init -q; git add .; git commit -qm a; confdoc compat --allow-new --project cfg HEAD
  status: 2
  has: [ignores]

- name: a link that the commit cannot follow is not the lack of a schema
  files: *two
  run: mkdir r; cd r; git init -q; ln -s ../cfg/schema.json .; git add .; git commit -qm a; confdoc compat --allow-new HEAD
  status: 2
  has: [a link leads out]

- name: a submodule is read at the commit that it had, or refused
  files: *two
  run: |
    (cd cfg; mv schema.json s.json; git init -q; git add .; git commit -qm a); git init -q r; cd r
    git submodule -q add ../cfg lib; ln -s lib/s.json schema.json; git add .; git commit -qm a
    (cd lib; cp ../../narrow.txt s.json; git commit -qam b)
    confdoc compat --allow-new HEAD; echo "status $?"; confdoc compat --allow-new HEAD --schema lib/s.json; echo "status $?"
    rm lib/.git; confdoc compat --allow-new HEAD
  status: 2
  has: ["status 1[^]*status 1", 'submodule "lib"']

- name: a repository that is kept apart from its files is found through GIT_DIR
  files: *two
  run: export GIT_DIR=store GIT_WORK_TREE=.; git init -q; git add cfg; git commit -qm a; cp narrow.txt cfg/schema.json; confdoc compat --allow-new --project cfg HEAD
  status: 1

- name: git is not taken from the project's folder
  files: { cfg/schema.json: {}, git: "#!/bin/sh\ntouch ran\n" }
  run: chmod +x git; git init -q; git add .; git commit -qm a; PATH=.::$PATH confdoc compat --project cfg HEAD; ls . cfg
  has: [No changes]
  lacks: ["^ran$"]

- name: every file gets an annotation before any gets two
  files:
    repo/schema.json: { additionalProperties: { type: integer } }
    repo/examples/a.yaml: "a: x\nb: x\nc: x\n"
    repo/examples/b.yaml: "a: x\n"
  run: export GITHUB_WORKSPACE=$PWD; cd repo; git init -q; confdoc validate --format github | cut -d':' -f5,6 | xargs
  has: ['^examples/a\.yaml:1 examples/b\.yaml:1 examples/a\.yaml:2 examples/a\.yaml:3$']

- name: in a workflow, no format prints a user's text as a command
  files:
    schema.json: { properties: { b: { type: integer, description: "##[group]x" } } }
    "::error::##[a].yaml": "a: |\n  ::stop-commands::x\nb: '##[error]y'\n"
  run: |
    export GITHUB_ACTIONS=true
    for format in text json github; do
      confdoc annotate --check --debug --format $format ::*; confdoc validate --format $format ::*
    done | grep -v '^::error file=[^#]*##%5B[^#]*::.*##\\\['
  has: [stop-commands]
  lacks: ['##\[', '^\s*::']

- name: the pull request that first names a folder of definitions is compared with that whole folder
  files:
    kind.txt: |
      apiVersion: apiextensions.k8s.io/v1
      kind: CustomResourceDefinition
      spec:
        group: shop.example
        scope: Namespaced
        names: { kind: NAME }
        versions: [{ name: v1, served: true, storage: true, schema: { openAPIV3Schema: { type: object } } }]
  run: |
    mkdir crds; for kind in Kiln Lamp; do sed s/NAME/$kind/ kind.txt > crds/$kind.yaml; done
    git init -q; git add .; git commit -qm one; echo 'schema: crds' > confdoc.yaml
    sed -i s/Namespaced/Cluster/ crds/Lamp.yaml; confdoc compat HEAD
  status: 1
  has: ["Lamp: The scope changes", "^1 change, 1 breaking"]
