# Compiles the shared objects, runs the tree's Makefile on the goals in "$@", and makes the disk.
. "./${0%/*}/common.sh"

# Nothing of the submission's runs in this sandbox until the seal is made and its secret is gone.
if [ -f "$kit/secret" ]; then
  (
    cd "$kit/units" || exit
    xargs -P "$XG_JOBS" -n 1 sh <../queue
    set +f
    sha256sum -- *.out *.log >../manifest
    cat ../secret ../manifest ../secret | sha256sum >../seal
  ) 2>/dev/null
  rm -f "$kit/secret"
  [ -e "$kit/secret" ] && exit 1
fi

export XG_RECORD="$XG_KIT/commands"
if ! tree_make -s -j "$XG_JOBS" -o fs.img "$@"; then
  # Once more, in order: it mends a Makefile that only works serially, and sorts the errors.
  tree_make -s -o fs.img "$@" >"$kit/errors" 2>&1
  if grep -q 'bootblock\] Error' "$kit/errors" &&
    (export XG_SMALL_BOOT=yes && tree_make -s bootblock >/dev/null 2>&1); then
    echo yes >"$kit/small-boot"
    tree_make -s -o fs.img "$@" >"$kit/errors" 2>&1
  fi
fi

make_disk() {
  rm -f fs.img
  $XG_MKFS fs.img "$@" >"$kit/mkfs-log" 2>&1 </dev/null
}

rm -f fs.img
for file in $XG_DISK_NEEDS ${XG_MKFS%% *}; do [ -f "$file" ] || exit 0; done
wanted=
for file in $XG_DISK_WANTS; do [ -f "$file" ] && wanted="$wanted $file"; done
make_disk $XG_DISK_NEEDS $wanted && exit 0

# Only the tree's own mkfs knows what fits, so offer it one file at a time.
make_disk $XG_DISK_NEEDS || { rm -f fs.img; exit 0; }
fitting=
for file in $wanted; do
  if make_disk $XG_DISK_NEEDS $fitting "$file"; then
    fitting="$fitting $file"
  else
    echo "$file" >>"$kit/left-out"
  fi
done
make_disk $XG_DISK_NEEDS $fitting || rm -f fs.img
exit 0
