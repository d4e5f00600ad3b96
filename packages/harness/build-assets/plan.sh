# Asks make what it would run, and builds nothing.
. "./${0%/*}/common.sh"

for tool in make gcc "${XG_PREFIX}gcc" "${XG_PREFIX}ld" "${XG_PREFIX}objcopy" xargs; do
  command -v "$tool" >/dev/null || { echo "$tool"; exit "$XG_MISSING_TOOL"; }
done
if grep -qs '\.pl' "$XG_MAKEFILE" && ! command -v perl >/dev/null; then
  echo perl
  exit "$XG_MISSING_TOOL"
fi

tree_make -n XG_PLAN=yes "$@" >"$kit/plan"
exit 0
