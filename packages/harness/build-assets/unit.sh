# unit.sh OBJECT COMPILER ARGUMENT...: compiles one unit in a folder that holds only its inputs.
set -f
object=$1 called=$2
shift 2
log=$XG_KIT/logs/$object

# compile FOLDER OUTPUT ARGUMENT...
compile() (
  cd "$1" || exit
  output=$2
  shift 2
  set -- -o "$output" "$@"
  . "$XG_KIT/compiler.sh"
) 2>"$log"

# A unit with a padded twin is good only if the padding makes no difference.
matches_twin() {
  [ -d "padded/$object" ] || return 0
  compile "padded/$object" ../"$object".twin "$@" && cmp -s "objects/$object" "padded/$object.twin"
}

# A warning in a pruned header would give the wrong line.
warns_truly() {
  ! [ -s "$log" ] || ! grep -Eq '^(\./)?(defs|proc|user)\.h:' "$log"
}

compile "units/$object" "../../objects/$object" "$@" && warns_truly && matches_twin "$@" && exit
rm -f "objects/$object" || exit 255
