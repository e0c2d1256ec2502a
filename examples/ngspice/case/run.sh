set -e
read -r L C
awk -v L="$L" -v C="$C" 'BEGIN { printf ".param L=%.17g C=%.17g\n", L / 1e3, C / 1e9 }' >values.inc
ngspice -b -o filter.log filter.cir >&2
awk '$2 == "=" { found[$1] = $3 } END { print found["pass"], found["stop"], found["peak"] }' filter.log
