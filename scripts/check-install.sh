#!/usr/bin/env bash
# Installs Losscost in empty folders, from its tarball and from a git URL, and runs each command there.
# The git route installs the last commit. Name a route (tarball or git) to check that one alone.
set -euo pipefail

project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null; rm -rf "$scratch"' EXIT

fail() {
  echo "FAILED from the $route: $1" >&2
  exit 1
}

losscost() { npx --no -- losscost "$@"; }

# Succeeds when the server gives the path, and it holds the text.
serves() {
  node -e '
    fetch(process.argv[1]).then(async (reply) => process.exit(reply.ok && (await reply.text()).includes(process.argv[2]) ? 0 : 1));
  ' "$address$1" "$2" || fail "serve does not give /$1"
}

check() {
  mkdir "$scratch/$route" && cd "$scratch/$route"
  echo '{ "private": true }' > package.json
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$1"
  for tool in webpack typescript react @univerjs losscost/src; do
    [ ! -e "node_modules/$tool" ] || fail "$tool was installed, though only the build needs it"
  done

  losscost example auto-2019
  losscost build auto-2019 --out filing.xlsx > summary.txt
  grep -qF '+6.4%' summary.txt || fail "build does not print the overall change"
  losscost template auto > /dev/null
  [ -s auto-template.xlsx ] || fail "template wrote no workbook"
  losscost site --url https://example.com/losscost --out site
  grep -qF 'https://example.com/losscost/taskpane.html' site/manifest.xml || fail "the manifest lacks the site's address"

  # Not through npx, which would leave the server running when it is itself stopped.
  node_modules/.bin/losscost serve --port 0 > served.txt &
  server=$!
  for _ in $(seq 100); do
    address=$(grep -o 'http://localhost:[0-9]*/' served.txt) && break
    sleep 0.2
  done
  [ -n "$address" ] || fail "serve printed no address"
  serves "" workbench.js
  serves taskpane.html taskpane.js
  serves functions.json BEST3OF5
  serves examples/auto-2019.json settings.csv
  kill "$server"
  server=
  echo "Losscost works when installed from the $route."
}

if [ "${1:-tarball}" = tarball ]; then
  route=tarball
  check "$scratch/$(cd "$project" && npm pack --silent --pack-destination "$scratch")"
fi
if [ "${1:-git}" = git ]; then
  route="git URL"
  check "git+file://$project"
fi
