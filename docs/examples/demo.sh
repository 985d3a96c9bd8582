#!/usr/bin/env bash
# What `./run demo` shows. Usage: demo.sh LCMSTATION FOLDER
# It needs no hardware and no display, and keeps its records in FOLDER, apart from the user's.
set -euo pipefail

lcmstation=$1
folder=$2
mkdir -p "$folder"
export LCMSTATION_DB=$folder/demo.db LCMSTATION_SETTINGS=$folder/settings.ini
rm -f "$LCMSTATION_DB"{,-wal,-shm,-live}

# show EXPECTED_EXIT ARGUMENT...
show() {
    local expected=$1 status=0
    shift
    printf '\n$ lcmstation %s\n' "$*"
    "$lcmstation" "$@" || status=$?
    ((status == expected))
}

echo "A good module, then a faulty one, on the simulated adapter."
show 0 test --module RG12864B-BIW-V --serial 0001 --adapter sim
show 1 test --module RG12864B-BIW-V --serial 0002 --adapter sim --fault cell=CS1:3:17:5:0
show 0 history 0002

cat <<'END'

Now a delivery of 100 character modules. Opening the lot fixes how many to inspect for each class
of defect. A class is accepted with up to Ac defective units, and rejected with Re or more.
END
show 0 lot open DEMO --module RX2402A-FHW --size 100 --supplier Acme --simulated

printf '\nThe automatic test of the sample. Two of the simulated modules are given a fault.\n'
show 1 lot run DEMO --count 20 --no-questions --adapter sim \
    --fault DEMO-007@nack-op=01 --fault DEMO-013@nack-data

cat <<'END'

A unit passes only once somebody has looked at it too. The inspector's file has a small spot on
DEMO-002 and a large bubble on DEMO-004, and the station holds both against the datasheet's limits.
END
show 0 lot import DEMO "$(dirname "$0")/demo-findings.csv"
show 0 lot show DEMO

printf '\nOne minor defective is allowed, but no major one, so the lot is rejected.\n'
show 1 lot close DEMO

printf '\nThe papers for the supplier and the customer.\n'
show 0 report feedback --lot DEMO --output "$folder/feedback.pdf"
show 0 report lot --lot DEMO --output "$folder/lot.pdf"
printf '\nThe records are in %s.\n' "$LCMSTATION_DB"
printf 'The feedback sheet is %s, and the lot report %s.\n' "$folder/feedback.pdf" "$folder/lot.pdf"
