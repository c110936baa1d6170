#!/usr/bin/env bash
# Builds a Python environment beside the system's python3, which Gradescope itself needs as it is.
set -euo pipefail

here="$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)"
if [ "${here##*/}" = source ]; then root="${here%/*}"; else root=/autograder; fi
root="${HEATGRADE_ROOT:-$root}"
[ -d "$here/package" ] || here="$root/source"

find_python() {
    for python in ${HEATGRADE_PYTHON:+"$HEATGRADE_PYTHON"} python3 python3.1{1,2,3,4}; do
        "$python" -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && return
    done
    return 1
}

if ! find_python; then
    export DEBIAN_FRONTEND=noninteractive
    apt-get update
    # Ubuntu 22.04 has 3.10 as python3, and 3.11 as a package of its own.
    if python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
        apt-get install --yes --no-install-recommends python3-venv
    else
        apt-get install --yes --no-install-recommends python3.11 python3.11-venv
    fi
    find_python || { echo "heatgrade needs Python 3.11 or newer, and found none." >&2; exit 1; }
fi

"$python" -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --no-cache-dir --prefer-binary --requirement "$here/requirements.txt"

# Whatever is missing shows now, in the build log, and not on a student's submission.
PYTHONPATH="$here/package" "$root/venv/bin/python" -P -m grader.exports.gradescope.self_test "$here/key"
