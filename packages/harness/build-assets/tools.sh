#!/bin/sh
# Stands first on PATH under each tool's name, and passes the call on to the real tool.
PATH=$XG_PATH
called=${0##*/}
tool=${called#xg-}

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
  exec dd "$@"
  ;;
esac
exec "$XG_PREFIX$tool" "$@"
