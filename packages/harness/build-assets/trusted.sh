# Compiles the queued units and seals the results, before any code of the submission has run.
cd "$XG_KIT" || exit

# A source can embed any file in its object, so the secret leaves the disk first.
read -r secret <secret
rm -f secret || exit

xargs -P "$XG_JOBS" -L 1 sh unit.sh <queue || exit
sha256sum objects/* logs/* >manifest
{ echo "$secret" && cat manifest && echo "$secret"; } | sha256sum >seal
