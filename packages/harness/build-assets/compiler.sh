# Records a compiler call, then answers it with a ready object or runs it with the repairs added.

case $* in
'-fno-stack-protector -E -x c /dev/null') exit ;;
-dump* | -print* | --version | -v) exec "${XG_PREFIX}gcc" "$@" ;;
esac

source= compiles=yes
for word; do
  case $word in
  -E | -M | -MM) compiles= ;;
  -*) ;;
  *.[cSs]) source=${word#./} ;;
  esac
done

if [ -n "$source" ] && [ -n "$compiles" ] && [ -n "$XG_RECORD" ]; then
  # One write for the whole line, so that parallel jobs do not mix.
  IFS='	'
  printf '%s\n' "$source	$*" >>"$XG_RECORD"
  unset IFS
fi

# hand_over UNIT OUTPUT INPUT...: uses the unit's object unless the build has touched an input.
hand_over() {
  unit=$XG_KIT/units/$1 output=$2
  shift 2
  [ -f "$unit.out" ] && [ . -ef "$XG_KIT/.." ] || return
  [ -z "$CPATH$C_INCLUDE_PATH$XG_SMALL_BOOT" ] || return
  for input; do
    [ -f "$input" ] && ! [ "$input" -nt "$XG_KIT/ready.sh" ] || return
  done
  [ -s "$unit.log" ] && cat "$unit.log" >&2
  exec cp "$unit.out" "$output"
}
[ -n "$XG_RECORD" ] && [ -f "$XG_KIT/ready.sh" ] && . "$XG_KIT/ready.sh"

# mkfs runs here, and all else in the guest.
case "$called $* " in
*' -m32 '*' mkfs'* | gcc\ *mkfs.[co]\ * | xg-gcc\ *mkfs.[co]\ *) guest= ;;
*' -m32 '* | xg-*) guest=yes ;;
*) guest= ;;
esac

level=-O0
for word; do
  shift
  case $word in
  -g* | -Werror* | -pedantic-errors) continue ;;
  -m32) [ -n "$guest" ] || continue ;;
  -O*) level=$word ;;
  esac
  set -- "$@" "$word"
done

# Defaults go first, so that a flag which the Makefile gives on purpose still wins.
[ -n "$guest" ] || exec gcc $XG_HOST_FLAGS "$@"
case " $XG_UNOPTIMISED " in *" ${source##*/} "*) set -- "$@" -O0 ;; esac
# A boot block whose own -O was taken away is too large by its author's doing.
if [ -n "$XG_SMALL_BOOT" ] && [ "$level" != -O0 ]; then
  set -- "$@" -Os -fomit-frame-pointer
fi
exec "${XG_PREFIX}gcc" $XG_GUEST_FLAGS "$@"
