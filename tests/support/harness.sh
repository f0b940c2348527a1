# shellcheck shell=bash
# For test scripts: source this, define functions named test_*, and end with run_tests.
# Each test runs under `set -e` in an empty folder, with the tools first on the PATH.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export ROOT
export PATH="${GLCD_BIN:-$ROOT/build/bin}:$PATH"
export LC_ALL=C.UTF-8
# A sanitizer's report must not pass for the status 1 that a test expects.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

# expect_status STATUS COMMAND...: leaves what the command printed in the files stdout and stderr.
expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    [ "$status" -eq "$wanted" ] || fail "status $status, not $wanted, from: $*" "$(cat stderr)"
}

# expect_text FILE TEXT...: the file holds each text.
expect_text() {
    local file=$1 text
    shift
    for text; do
        grep -qF -- "$text" "$file" || fail "'$text' is not in $file:" "$(head -n 40 "$file")"
    done
}

# expect_no_text FILE TEXT
expect_no_text() {
    [ -f "$1" ] || fail "there is no file $1"
    if grep -qF -- "$2" "$1"; then fail "'$2' is in $1:" "$(head -n 40 "$1")"; fi
}

# expect_equal ACTUAL EXPECTED
expect_equal() {
    [ "$1" = "$2" ] || fail "expected:" "$2" "but got:" "$1"
}

# expect_bytes FILE "FF 00"
expect_bytes() {
    expect_equal "$(od -An -v -tx1 "$1" | tr a-f A-F | xargs)" "$2"
}

run_tests() {
    local passed=0 failed=0 name scratch status
    scratch=$(mktemp -d)
    for name in $(compgen -A function test_); do
        mkdir "$scratch/$name"
        # Not inside an `if`, where bash would ignore `set -e`.
        (
            set -eEuo pipefail
            trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
            cd "$scratch/$name"
            "$name"
        ) >"$scratch/log" 2>&1 </dev/null
        status=$?
        if [ "$status" -eq 0 ]; then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            echo "FAILED: $0 $name"
            sed 's/^/    /' "$scratch/log"
        fi
    done
    rm -rf "$scratch"
    echo "$(basename "$0" .sh): $passed passed, $failed failed"
    [ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
}
