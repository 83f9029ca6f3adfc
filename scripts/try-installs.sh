#!/usr/bin/env bash
# Installs the package outside the checkout, from its tarball and from git (the last commit), and uses each install.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$work"' EXIT

(cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)

for source in "$work"/*.tgz "git+file://$root"; do
  cd "$(mktemp -d "$work/user.XXXX")"
  echo '{"private": true}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$source" >/dev/null
  bin=node_modules/.bin/slot-allocator
  [ ! -e node_modules/@microsoft/office-js ]

  $bin allocate "$root/test/data/lga-2013-09-13.csv" --seed demo --accept outside-hours --out result.xlsx --json 2>/dev/null >result.json
  $bin verify result.xlsx >/dev/null
  node -e '
    const slots = ({ slots }) => slots.map(({ id, step, year }) => [id, step, year]);
    assert.deepEqual(slots(require("./result.json")), slots(require(process.argv[1]).expected));
  ' "$root/test/conformance/lga-option-1.json"

  echo 'import { countLimited } from "slot-allocator";
    const limited: number = countLimited([{ carrier: "YY", held: 55 }])[0].limited;
    if (limited !== 4) throw new Error(`${limited}`);' >use.mts
  "$root/node_modules/.bin/tsc" --strict --module node16 use.mts
  node use.mjs

  $bin page --out page.html >/dev/null 2>&1
  grep -q "<title>Slot Allocator</title>" page.html

  mkfifo address
  $bin serve --port 0 >address &
  server=$!
  node -e '
    fetch(/http\S+/.exec(process.argv[1])[0]).then(async (reply) => assert.match(await reply.text(), /browser\.\w+\.js/));
  ' "$(head -n 1 address)"
  kill "$server"
  server=
  echo "Installed and used: ${source##*/}"
done
