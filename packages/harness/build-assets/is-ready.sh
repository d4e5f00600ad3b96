# is_ready OBJECT INPUT...: whether the object is at hand, and the build has touched no input.
is_ready() {
  [ -f "$XG_KIT/objects/$1" ] || return
  shift
  for input; do
    [ -f "$input" ] && ! [ "$input" -nt "$XG_KIT/ready.sh" ] || return
  done
}
