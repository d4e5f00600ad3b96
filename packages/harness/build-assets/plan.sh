# Asks make what it would run, and builds nothing.
. "./${0%/*}/common.sh"

for tool in make gcc "${XG_PREFIX}gcc" "${XG_PREFIX}ld" "${XG_PREFIX}objcopy"; do
  command -v "$tool" >/dev/null || { echo "$tool"; exit "$XG_MISSING_TOOL"; }
done
if ! command -v perl >/dev/null && grep -qs '\.pl' "$XG_MAKEFILE"; then
  echo perl
  exit "$XG_MISSING_TOOL"
fi

tree_make -n XG_PLAN=yes "$@" >"$kit/plan"
exit 0
