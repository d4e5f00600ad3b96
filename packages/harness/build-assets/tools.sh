#!/bin/sh
# Stands first on PATH under each tool's name, and passes the call on to the real tool.
PATH=$XG_PATH
called=${0##*/}
tool=${called#xg-}

# These tools write a message in pieces, and a parallel job's line could land between them.
# make's own --output-sync would hold the output back from the cap that stops a flood.
run_with_whole_messages() {
  { messages=$("$@" 2>&1 >&3 3>&-); } 3>&1
  status=$?
  [ -z "$messages" ] || printf '%s\n' "$messages" >&2
  exit $status
}

case $tool in
gcc | cc)
  . "$XG_KIT/compiler.sh"
  ;;
ld)
  [ "$*" = -V ] && echo '  elf_i386' && exit
  set -- -m elf_i386 "$@"
  ;;
as | gas)
  tool=as
  set -- --32 "$@"
  ;;
dd)
  # A hole reads as zeros and costs nothing to write.
  case $#:$* in
  '3:if=/dev/zero of='*.img' count='*) exec dd if=/dev/null "$2" "seek=${3#count=}" 2>/dev/null ;;
  esac
  run_with_whole_messages dd "$@"
  ;;
esac
run_with_whole_messages "$XG_PREFIX$tool" "$@"
