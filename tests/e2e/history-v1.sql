-- Simulated records as release 1 wrote them; see make_released.py.
PRAGMA application_id = 1279479123;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE answers (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER NOT NULL REFERENCES runs,
    name TEXT NOT NULL,
    answer TEXT NOT NULL CHECK (answer IN ('PASS', 'NG', 'MISCOUNT')),
    clause TEXT CHECK ((clause IS NOT NULL) = (answer = 'NG')),
    note TEXT
) STRICT;
INSERT INTO "answers" VALUES(1,'0fef8506-a88d-42fb-b03e-480fb101eabd','station-1','2026-12-25T00:20:59.737Z','root',13,21,'pattern:all-on','PASS',NULL,NULL);
INSERT INTO "answers" VALUES(2,'e0fea3b0-e6f4-42dd-9eeb-f871671f186a','station-1','2026-12-25T00:20:59.852Z','root',13,21,'pattern:blank','PASS',NULL,NULL);
CREATE TABLE closed_classes (
    lot_id INTEGER NOT NULL REFERENCES closings,
    position INTEGER NOT NULL,
    result TEXT NOT NULL,
    inspected INTEGER NOT NULL,
    defectives INTEGER NOT NULL,
    PRIMARY KEY (lot_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "closed_classes" VALUES(1,0,'rejected',4,1);
INSERT INTO "closed_classes" VALUES(1,1,'rejected',4,1);
INSERT INTO "closed_classes" VALUES(2,0,'accepted',2,0);
INSERT INTO "closed_classes" VALUES(2,1,'accepted',2,0);
INSERT INTO "closed_classes" VALUES(3,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(3,1,'unfinished',1,0);
INSERT INTO "closed_classes" VALUES(4,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(4,1,'unfinished',1,0);
INSERT INTO "closed_classes" VALUES(5,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(5,1,'unfinished',1,0);
INSERT INTO "closed_classes" VALUES(6,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(6,1,'unfinished',1,0);
INSERT INTO "closed_classes" VALUES(7,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(7,1,'unfinished',1,0);
INSERT INTO "closed_classes" VALUES(8,0,'rejected',1,1);
INSERT INTO "closed_classes" VALUES(8,1,'unfinished',1,0);
CREATE TABLE closed_units (
    unit_id INTEGER PRIMARY KEY REFERENCES units,
    verdict TEXT NOT NULL CHECK (verdict IN ('PASS', 'NG', 'INCOMPLETE')),
    clauses TEXT NOT NULL -- that it fails, with spaces between
) STRICT;
INSERT INTO "closed_units" VALUES(1,'PASS','');
INSERT INTO "closed_units" VALUES(2,'PASS','');
INSERT INTO "closed_units" VALUES(3,'NG','1.4');
INSERT INTO "closed_units" VALUES(4,'NG','3.1');
INSERT INTO "closed_units" VALUES(5,'PASS','');
INSERT INTO "closed_units" VALUES(6,'PASS','');
INSERT INTO "closed_units" VALUES(7,'NG','8.3');
INSERT INTO "closed_units" VALUES(8,'NG','8.3');
INSERT INTO "closed_units" VALUES(9,'NG','8.3');
INSERT INTO "closed_units" VALUES(10,'NG','8.3');
INSERT INTO "closed_units" VALUES(11,'NG','8.3');
INSERT INTO "closed_units" VALUES(12,'NG','8.3');
CREATE TABLE closings (
    lot_id INTEGER PRIMARY KEY REFERENCES lots,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    verdict TEXT NOT NULL CHECK (verdict IN ('ACCEPT', 'REJECT')),
    units INTEGER NOT NULL, -- that have a verdict
    ng INTEGER NOT NULL
) STRICT;
INSERT INTO "closings" VALUES(1,'fd8903a6-0753-4747-89ec-59f7f25f53e6','station-1','2026-12-25T00:20:31.639Z','root','REJECT',4,2);
INSERT INTO "closings" VALUES(2,'74d5c696-98f3-4b08-a5a9-e0b2d0db03de','station-1','2026-12-25T00:20:35.692Z','root','ACCEPT',2,0);
INSERT INTO "closings" VALUES(3,'907b4c8d-17b3-4162-8bab-5cacf7342e86','station-1','2026-12-25T00:20:36.353Z','root','REJECT',1,1);
INSERT INTO "closings" VALUES(4,'e8b35c57-2e5b-405e-80af-81bfc2832282','station-1','2026-12-25T00:20:37.095Z','root','REJECT',1,1);
INSERT INTO "closings" VALUES(5,'5562ddd8-01f3-44f3-b0d0-0e7d008ae130','station-1','2026-12-25T00:20:38.062Z','root','REJECT',1,1);
INSERT INTO "closings" VALUES(6,'07ff9c28-64fc-4343-b241-7d1cca4d32b2','station-1','2026-12-25T00:20:38.920Z','root','REJECT',1,1);
INSERT INTO "closings" VALUES(7,'9bd0ce9f-2f89-44a6-b97a-6133a2086de6','station-1','2026-12-25T00:20:39.513Z','root','REJECT',1,1);
INSERT INTO "closings" VALUES(8,'be1e65ee-7eba-4f8d-9c21-38182982ff85','station-1','2026-12-25T00:20:40.151Z','root','REJECT',1,1);
CREATE TABLE confirmations (
    run_id INTEGER PRIMARY KEY REFERENCES results,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT
) STRICT;
INSERT INTO "confirmations" VALUES(6,'c73b77ad-2502-4d91-a2ee-3b17de34777f','station-1','2026-12-25T00:20:29.654Z','林美',NULL);
CREATE TABLE diagnoses (
    run_id INTEGER NOT NULL REFERENCES results,
    position INTEGER NOT NULL,
    step TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('note', 'warning', 'station', 'defect', 'pin')),
    clause TEXT, -- of a defect or a pin
    text TEXT NOT NULL, -- in English
    format TEXT, -- that made the text, by which it is translated; NULL if it is the text
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "diagnoses" VALUES(1,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(1,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(2,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(2,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(2,2,'start-up','pin','1.3','no acknowledge for the instruction 30','no acknowledge for the instruction %02X');
INSERT INTO "diagnoses" VALUES(3,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(3,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(3,2,'start-up','pin','1.3','no acknowledge for the instruction 30','no acknowledge for the instruction %02X');
INSERT INTO "diagnoses" VALUES(4,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(4,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(5,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(5,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(6,0,'address','station',NULL,'no module, or not seated',NULL);
INSERT INTO "diagnoses" VALUES(7,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(7,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(8,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(8,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(9,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(9,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(10,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(10,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(11,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(11,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(12,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(12,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(13,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(13,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(13,2,'start-up','pin','1.3','no acknowledge for the instruction 30','no acknowledge for the instruction %02X');
INSERT INTO "diagnoses" VALUES(14,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(14,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(17,0,'RAM','defect','1.2','CS1 chip, page 3, column 17, bit 5 reads 0','%s chip, page %u, column %u, bit %u reads %u');
INSERT INTO "diagnoses" VALUES(18,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(18,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(19,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(19,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(20,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(20,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
INSERT INTO "diagnoses" VALUES(21,0,'address','note',NULL,'it answers at I2C address 3C','it answers at I2C address %02X');
INSERT INTO "diagnoses" VALUES(21,1,'address','note',NULL,'nothing can be read back from this module: only its acknowledges are checked, and the patterns must show the rest',NULL);
CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    text TEXT NOT NULL,
    UNIQUE (name, sha256)
) STRICT;
INSERT INTO "documents" VALUES(1,'RX2402A-FHW','8cde281873c473d69c45ddfbaf596c36c257f05a042057895364c91d1cb9b485','[module]
maker=Raystar
description=24x2 characters, FSTN, chip on glass, I2C
controller=rw1062
fixture=rw1062-direct
criteria=monochrome-rx2402a
pins=XRESET V0 V1 V2 V3 V4 SDA SCL VSS VDD VOUT CAP2N CAP2P CAP1P CAP1N VR

[glass]
width=120
height=16
dot_size_mm=0.45 x 0.54
dot_pitch_mm=0.50 x 0.59
cell_pitch_mm=2.95 x 5.17
active_area_mm=70.3 x 9.84
view_area_mm=72.3 x 11.84
on_colour=#15181C
off_colour=#D5DDE2
back_colour=#E2E9ED

[rw1062]
first_address=0x3C
last_address=0x3F
i2c_khz=200
reset_ms=40
instruction_us=39
clear_ms=10
extended_start=02 06 16 08 08

[power]
short_circuit_ma=20

[datasheet]
panel_type=FSTN positive, transflective
view_direction=6 o''clock
dots=24 characters x 2 lines
duty=1/17, 1/5 bias
interface=I2C
backlight_type=LED
backlight_colour=white
backlight_drive=by current, from A to K
backlight_life=50,000 h at 48 mA, for reference
operating_temperature=-20 to +70 °C
storage_temperature=-30 to +80 °C
esd=±600 V contact, ±800 V air, 330 Ω, 150 pF, 10 times
input_levels=high from 0.7 VDD to VDD, low up to 0.6 V
output_levels=high from 0.75 VDD, low up to 0.2 VDD
absolute_maximum=VDD 5.5 V, LCD supply 7.0 V, inputs -0.3 V to VDD + 0.3 V, backlight reverse 5 V
at_5_volts=the module also runs on 5.0 V, and then typically takes 2.01 mA

[limit logic-voltage]
title=Logic supply voltage
unit=V
typical=3.0
set_by_bench=yes

[limit logic-current]
title=Logic supply current
unit=mA
typical=0.92
condition=3.0 V
clause=1.5

[limit lcd-voltage]
title=LCD driving voltage
unit=V
min=4.4
typical=4.5
max=4.6
condition=25 °C
clause=1.8
set_by_bench=yes

[limit backlight-current]
title=Backlight current
unit=mA
typical=48
max=60
condition=3.5 V
clause=8.3

[limit backlight-voltage]
title=Backlight voltage
unit=V
min=3.4
typical=3.5
max=3.6
set_by_bench=yes

[limit logic-current-5v]
title=Logic supply current at 5 V
unit=mA
typical=2.01
condition=5 V
clause=1.5

[limit lcd-supply]
title=LCD supply, absolute maximum
unit=V
min=-0.3
max=7.0
set_by_bench=yes

[limit input-high]
title=Input high level
unit=V
min=2.1
max=3.0
condition=VDD 3.0 V
set_by_bench=yes

[limit input-low]
title=Input low level
unit=V
min=-0.3
max=0.6
condition=VDD 3.0 V
set_by_bench=yes

[limit output-high]
title=Output high level
unit=V
min=2.25
condition=VDD 3.0 V
clause=1.3

[limit output-low]
title=Output low level
unit=V
max=0.6
condition=VDD 3.0 V
clause=1.3

[limit backlight-reverse-voltage]
title=Backlight reverse voltage
unit=V
max=5
set_by_bench=yes

[limit backlight-life]
title=Backlight life
unit=h
typical=50000
condition=48 mA
clause=8.3

[limit luminance]
title=Luminance
unit=cd/m²
min=468
typical=585
condition=48 mA, without the LCD
clause=8.3

[limit contrast-ratio]
title=Contrast ratio
typical=5
clause=1.8

[limit rise-time]
title=Rise time
unit=ms
typical=150
max=200
clause=1.3

[limit fall-time]
title=Fall time
unit=ms
typical=150
max=200
clause=1.3

[limit view-0]
title=Viewing angle, towards 0 degrees
unit=deg
min=60
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-90]
title=Viewing angle, towards 90 degrees
unit=deg
min=45
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-180]
title=Viewing angle, towards 180 degrees
unit=deg
min=30
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-270]
title=Viewing angle, towards 270 degrees
unit=deg
min=45
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit module-width]
title=Module width
unit=mm
typical=86.2
clause=12.11

[limit module-height]
title=Module height
unit=mm
typical=24.7
clause=12.11

[limit module-thickness]
title=Module thickness
unit=mm
typical=6
clause=12.11

[limit view-area-width]
title=Viewing area width
unit=mm
typical=72.3
clause=12.11

[limit view-area-height]
title=Viewing area height
unit=mm
typical=11.84
clause=12.11

[limit active-area-width]
title=Active area width
unit=mm
typical=70.3
clause=12.11

[limit active-area-height]
title=Active area height
unit=mm
typical=9.84
clause=12.11

[limit dot-width]
title=Dot width
unit=mm
typical=0.45
clause=12.11

[limit dot-height]
title=Dot height
unit=mm
typical=0.54
clause=12.11

[limit dot-pitch-x]
title=Dot pitch, across
unit=mm
typical=0.5
clause=12.11

[limit dot-pitch-y]
title=Dot pitch, down
unit=mm
typical=0.59
clause=12.11

[limit character-width]
title=Character width
unit=mm
typical=2.45
clause=12.11

[limit character-height]
title=Character height
unit=mm
typical=4.67
clause=12.11

[limit character-pitch-x]
title=Character pitch, across
unit=mm
typical=2.95
clause=12.11

[limit character-pitch-y]
title=Character pitch, down
unit=mm
typical=5.17
clause=12.11

[rohs cd]
title=Cadmium (Cd)
max_ppm=100

[rohs pb]
title=Lead (Pb)
max_ppm=1000

[rohs hg]
title=Mercury (Hg)
max_ppm=1000

[rohs cr6]
title=Hexavalent chromium (Cr6+)
max_ppm=1000

[rohs pbb]
title=PBBs
max_ppm=1000

[rohs pbde]
title=PBDEs
max_ppm=1000

[reliability hot-storage]
title=High temperature storage
kind=storage
hot_c=80
hours=200
recovery_hours=4

[reliability cold-storage]
title=Low temperature storage
kind=storage
cold_c=-30
hours=200
condensation=no
recovery_hours=4

[reliability hot-operation]
title=High temperature operation
kind=operation
hot_c=70
hours=200
powered=yes

[reliability cold-operation]
title=Low temperature operation
kind=operation
cold_c=-20
hours=200
powered=yes
condensation=no

[reliability humidity]
title=High temperature and humidity storage
kind=humidity
hot_c=60
humidity_percent=90
hours=96
powered=no
condensation=no
recovery_hours=4
text=The module stands without load, and is then dried at room temperature. The sheet excludes the polarizer.

[reliability thermal-shock]
title=Thermal shock
kind=thermal-shock
cold_c=-20
hot_c=70
dwell_min=30
transfer_min=5
cycles=10

[reliability vibration]
title=Vibration
kind=vibration
amplitude_mm=1.5
low_hz=10
high_hz=55
sweep_s=60
axes=3
axis_min=15
packed=yes

[reliability esd]
title=Static electricity
kind=esd
contact_v=600
air_v=800
both_polarities=yes
resistance_ohm=330
capacitance_pf=150
discharges=10
text=The discharge is applied to the terminals.
');
INSERT INTO "documents" VALUES(2,'monochrome-rx2402a','4fa8972e3beef7585ba7e2b3abe5bf74acc31a8b89cbe2a7f92d8c4ee35fd2f0','[class major]
aql=0.65

[class minor]
aql=2.5

[automatic]
no_function=1.4
malfunction=1.3
memory=1.2
wrong_type=1.7

[condition light]
title=Light
text=500 to 1000 lux, even and without glare, from a lamp 30 to 50 cm away
assumed=yes

[condition distance]
title=Distance
text=Eyes at least 30 cm from the glass, looking straight at it
assumed=yes

[condition climate]
title=Climate
text=20 ± 15 °C, 65 ± 20% RH, 860 to 1060 hPa
assumed=yes

[condition doubt]
title=Climate in case of doubt
text=20 ± 2 °C, 65 ± 5% RH, 860 to 1060 hPa
assumed=yes

[kind display-spot]
title=Spot on the lit display

[kind spot]
title=Spot or dirt

[kind line]
title=Line or fibre

[kind scratch]
title=Scratch

[kind bubble]
title=Polarizer bubble

[kind chip-edge]
title=Chip on an edge

[kind chip-corner]
title=Chip at a corner

[kind chip-pad]
title=Chip on an electrode pad

[kind chip-nonconductive]
title=Chip on the bare ledge

[kind protrusion]
title=Glass protrusion or inner crack

[kind backlight-spot]
title=Spot in the backlight

[kind cob-pinhole]
title=Pinhole in the COB seal

[kind sealant]
title=Sealant outside its area

[kind copper-scrape]
title=Scraped copper coating

[group electrical]
title=Electrical test

[clause 1.1]
name=missing-line
group=electrical
class=major
text=A row, column or segment is missing, or differs in contrast

[clause 1.2]
name=missing-dot
group=electrical
class=major
text=A character, dot or icon is missing

[clause 1.3]
name=malfunction
group=electrical
class=major
text=The display works wrongly

[clause 1.4]
name=no-function
group=electrical
class=major
text=The module does nothing, or shows nothing

[clause 1.5]
name=overcurrent
group=electrical
class=major
text=It draws more current than specified

[clause 1.6]
name=viewing-angle
group=electrical
class=major
text=The viewing angle is wrong

[clause 1.7]
name=mixed-types
group=electrical
class=major
text=It is another type of product than the lot''s

[clause 1.8]
name=contrast
group=electrical
class=major
text=The contrast is wrong

[group display-spots]
title=Spots on the lit display

[clause 2.1]
name=display-spots
group=display-spots
class=minor
text=Black or white spots on the lit display are too large or too many
assumed=A spot over 0.25 mm is NG.
rule=bands
kinds=display-spot
noun=display spot, display spots
measure=diameter
bands=0.25:3

[clause 2.2]
name=dense
group=display-spots
class=minor
text=Three or more spots, lines or bubbles are crowded together
assumed=Three of any size, each within 3 mm of both others, are dense.
yes_no=yes
rule=density
kinds=display-spot spot line scratch bubble backlight-spot
noun=spot or line, spots or lines
within=3

[group spots]
title=Spots and dirt, display off
checklist=yes

[clause 3.1]
name=round-spots
group=spots
class=minor
text=Round spots or dirt are too large or too many
rule=bands
kinds=spot
noun=spot, spots
measure=diameter
ignored=0.10
bands=0.20:2 0.25:1

[clause 3.2]
name=lines
group=spots
class=minor
text=Lines or fibres are too large or too many
assumed=The two middle rows share one allowance; a longer line is NG.
rule=lines
kinds=line scratch
noun=line, lines
ignored=0.02
counted=0.03x3.0 0.05x2.5
allowed=2
round_over=0.05
round_clause=3.1

[group bubbles]
title=Polarizer bubbles
checklist=yes

[clause 4]
name=bubbles
group=bubbles
class=minor
text=Bubbles under the polarizer are too large or too many
assumed=The total leaves out bubbles of 0.20 mm and less.
rule=bands
kinds=bubble
noun=bubble, bubbles
measure=diameter
ignored=0.20
bands=0.50:3 1.00:2
total=3

[group scratches]
title=Scratches
checklist=yes

[clause 5]
name=scratches
group=scratches
class=minor
text=Scratches break the limits for the lines of item 3, with which they are counted
assumed=The sheet gives no AQL; 2.5 is that of item 3.
rule=elsewhere
kinds=scratch

[group chips]
title=Chipped glass
checklist=yes

[clause 6.1.1]
name=edge-chips
group=chips
class=minor
text=A chip on a face, or a crack between the panels, is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-edge
noun=chip, chips
length=1/8 side_length_mm
add_lengths=yes
width=1/3 seal_width_mm
depth=2 thickness_mm
shallow_depth=1/2 thickness_mm
shallow_width=1 border_mm

[clause 6.1.2]
name=corner-chips
group=chips
class=minor
text=A chip at a corner is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-corner
noun=chip, chips
length=1/8 side_length_mm
add_lengths=yes
width=1/3 seal_width_mm
depth=2 thickness_mm
shallow_depth=1/2 thickness_mm
shallow_width=1 border_mm

[clause 6.2.1]
name=pad-chips
group=chips
class=minor
text=A chip on an electrode pad is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-pad
noun=chip, chips
length=1/8 side_length_mm
width=0.5
depth=1 thickness_mm

[clause 6.2.2]
name=ledge-damage
group=chips
class=minor
text=A ledge chip is too large, takes 1/3 of an ITO pad or harms a heat-seal mark
assumed=Without the glass''s dimensions or a depth, the operator rules.
yes_no=yes
rule=chip
kinds=chip-nonconductive
noun=chip, chips
length=1/8 side_length_mm
width=1 pad_length_mm
depth=1 thickness_mm

[clause 6.2.3]
name=protrusions
group=chips
class=minor
text=A protrusion or an inner crack of the glass is too large
assumed=Without the glass''s dimensions, the operator rules.
rule=chip
kinds=protrusion
noun=protrusion, protrusions
length=1 side_length_mm
width=1/3 pad_length_mm

[group cracks]
title=Cracked glass
checklist=yes

[clause 7]
name=cracked-glass
group=cracks
class=minor
text=The glass has an extensive crack

[group backlight]
title=Backlight

[clause 8.1]
name=backlight-flicker
group=backlight
class=major
text=The backlight flickers

[clause 8.2]
name=backlight-spots
group=backlight
class=minor
text=Spots or scratches in the lit backlight are too large or too many
assumed=The limits are those of 3.1, with a count of their own.
rule=bands
kinds=backlight-spot
noun=backlight spot, backlight spots
limits_of=3.1

[clause 8.3]
name=backlight-dark
group=backlight
class=major
text=The backlight stays dark, or has the wrong colour

[group bezel]
title=Bezel
checklist=yes

[clause 9.1]
name=bezel-marked
group=bezel
class=minor
text=The bezel is rusty, bent, fingerprinted or dirty

[clause 9.2]
name=bezel-wrong
group=bezel
class=major
text=The bezel is not as ordered

[group board]
title=PCB and COB
checklist=yes

[clause 10.1]
name=cob-seal
group=board
class=minor
text=The COB seal is dirty, or has too large a pinhole
yes_no=yes
rule=bands
kinds=cob-pinhole
noun=pinhole, pinholes
measure=diameter
ignored=0.2

[clause 10.2]
name=cob-open
group=board
class=minor
text=A pinhole in the COB seal goes down to the IC

[clause 10.3]
name=cob-height
group=board
class=major
text=The COB stands higher than the assembly drawing allows

[clause 10.4]
name=stray-sealant
group=board
class=minor
text=Sealant strays too far from its area, or in too many places
assumed=The greater of length and width is how far it strays.
rule=bands
kinds=sealant
noun=patch of sealant, patches of sealant
measure=longest
bands=2:3

[clause 10.5]
name=terminals-dirty
group=board
class=minor
text=The PCB''s terminals are oxidised or dirty

[clause 10.6]
name=wrong-parts
group=board
class=major
text=A part on the PCB is wrong, missing or extra

[clause 10.7]
name=wrong-jumper
group=board
class=major
text=A jumper is not set as the product''s chart says

[clause 10.8]
name=rough-pad
group=board
class=minor
text=Solder on a bezel, LED, zebra or screw pad is not smoothed

[clause 10.9]
name=scraped-copper
group=board
class=minor
text=Too large an area of the PCB''s copper coating is scraped
rule=bands
kinds=copper-scrape
noun=scrape, scrapes
measure=area
ignored=2

[group soldering]
title=Soldering
checklist=yes

[clause 11.1]
name=solder-paste
group=soldering
class=minor
text=Solder paste on the PCB has not melted

[clause 11.2]
name=cold-solder
group=soldering
class=minor
text=A joint is cold, missing, oxidised or drawn to a spike

[clause 11.3]
name=solder-balls
group=soldering
class=minor
text=Residue or solder balls lie on the PCB

[clause 11.4]
name=solder-short
group=soldering
class=major
text=Components on the PCB are shorted

[group appearance]
title=General appearance
checklist=yes

[clause 12.1]
name=tcp-pin-marked
group=appearance
class=minor
text=An interface pin of the TCP is oxidised, dirty or bent

[clause 12.2]
name=tcp-pin-cracked
group=appearance
class=major
text=An interface pin of the TCP is cracked

[clause 12.3]
name=product-dirty
group=appearance
class=minor
text=The product carries dirt, solder residue or solder balls

[clause 12.4]
name=tcp-ic-damaged
group=appearance
class=minor
text=The IC on the TCP, or its circuit, is damaged

[clause 12.5]
name=protective-strip
group=appearance
class=minor
text=The pins'' protective strip lacks its top edge, or may cut a pin

[clause 12.6]
name=burnt-flux
group=appearance
class=minor
text=Rosin or flux is burnt brown or black

[clause 12.7]
name=soft-sealant
group=appearance
class=major
text=The sealant over the ITO circuit is still soft

[clause 12.8]
name=wrong-pin-type
group=appearance
class=major
text=The pins are not of the specified type

[clause 12.9]
name=loose-pin
group=appearance
class=major
text=An LCD pin is loose or missing

[clause 12.10]
name=packaging
group=appearance
class=major
text=The packaging is not as specified

[clause 12.11]
name=dimensions
group=appearance
class=major
text=A dimension or the structure is not as specified

[clause 12.12]
name=outside-viewing-area
group=appearance
class=major
text=A cosmetic finding outside the viewing area is no reject
assumed=It covers spots, lines and bubbles; the area''s edge is inside.
rule=outside
kinds=display-spot spot line scratch bubble backlight-spot
noun=finding, findings
');
INSERT INTO "documents" VALUES(3,'rw1062-direct','71fd9f9cc65f26ad8970b8b818cf2d78ec717ad75e8bb00805944faa486e5385','[fixture]
description=An FT232H breakout board wired straight to an I2C character module
controller=rw1062

[pins]
XRESET=ADBUS3
');
INSERT INTO "documents" VALUES(4,'rw1062-instrumented','22043b3bf18851f4b6a7fa87020be45a9bc5ec8782a49236767b8b8417761abe','[fixture]
description=Switches and measures an I2C character module
controller=rw1062

[pins]
XRESET=ADBUS3
POWER=ADBUS5
CONNECT=ADBUS6
BACKLIGHT=P1
SWITCH=P4

[expander]
address=0x20

[logic]
monitor=INA226
address=0x40
shunt_ohm=2
current_gain=1
current_offset_ma=0
voltage_gain=1
voltage_offset_v=0

[backlight]
monitor=INA226
address=0x41
shunt_ohm=0.25
drive=voltage
current_gain=1
current_offset_ma=0
voltage_gain=1
voltage_offset_v=0

[adc]
address=0x48
rail_v=2.5

[lcd]
module_kohm=560
rail_kohm=100
voltage_gain=1
voltage_offset_v=0
');
INSERT INTO "documents" VALUES(5,'AGM-12864A-201-T','12b40ef5848ce15a902352e133fc984ce8276aef32ac424c8b2884f77931a306','[module]
maker=AGTechnologies
description=128x64 graphic, yellow-green STN, resistive touch panel
controller=nt7108
fixture=nt7108-direct
criteria=monochrome-agm12864a
pins=VSS VDD VO D/I R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 CS1 CS2 RES VOUT A K

[glass]
width=128
height=64
dot_size_mm=0.48 x 0.48
dot_pitch_mm=0.52 x 0.52
active_area_mm=66.52 x 33.24
view_area_mm=72.0 x 40.0
on_colour=#1C2A12
off_colour=#9CC42A
back_colour=#A6CF30

[nt7108]
select=high
e_cycle_ns=1000
e_high_ns=450
e_low_ns=450
address_setup_ns=140
data_setup_ns=200
data_delay_ns=320
busy_limit_us=60
reset_pulse_us=1000
reset_limit_ms=50

[power]
short_circuit_ma=120

[touch]
x1_edge=right
y1_edge=bottom

[datasheet]
panel_type=STN positive, yellow-green, transflective
view_direction=6 o''clock
dots=128 x 64
duty=1/64
interface=8-bit parallel
backlight_type=LED
backlight_colour=yellow-green
backlight_drive=by current, on pins 19 and 20
backlight_life=100,000 h at up to 330 mA
negative_voltage=built in, on pin 18
lcd_voltage_range=at most 10.6 V at -20 °C, at least 7.6 V at +70 °C
touch_pins=Y2 X1 Y1 X2
operating_temperature=-20 to +70 °C
storage_temperature=-30 to +80 °C
esd=800 V, 1.5 kΩ, 100 pF, once
input_levels=high from 2.0 V to VDD, low up to 0.8 V
output_levels=high from 2.4 V, low up to 0.4 V
absolute_maximum=VDD 6.7 V, LCD supply 16.7 V, inputs 0 V to VDD, backlight reverse 5 V
hold_times=address 10 ns, write data 10 ns, read data 20 ns; E rises and falls within 25 ns

[limit logic-voltage]
title=Logic supply voltage
unit=V
min=4.5
typical=5.0
max=5.5
set_by_bench=yes

[limit logic-current]
title=Logic supply current
unit=mA
typical=18
condition=5 V
clause=1.5

[limit lcd-voltage]
title=LCD driving voltage
unit=V
min=8.8
typical=8.95
max=9.1
condition=25 °C
clause=1.8
set_by_bench=yes

[limit negative-output]
title=Negative voltage output
unit=V
max=-3.95
assumed=The sheet gives no level. This one still reaches the typical LCD driving voltage.

[limit backlight-current]
title=Backlight current
unit=mA
min=280
typical=330
max=490
condition=4.2 V
clause=8.3

[limit backlight-voltage]
title=Backlight voltage
unit=V
min=4.0
typical=4.2
max=4.4
set_by_bench=yes

[limit lcd-voltage-cold]
title=LCD driving voltage, cold
unit=V
max=10.6
condition=-20 °C
set_by_bench=yes

[limit lcd-voltage-hot]
title=LCD driving voltage, hot
unit=V
min=7.6
condition=+70 °C
set_by_bench=yes

[limit lcd-supply]
title=LCD supply, absolute maximum
unit=V
min=0
max=16.7
set_by_bench=yes

[limit negative-span]
title=VDD above the negative output
unit=V
max=10
assumed=The sheet gives -10 V as an absolute maximum. Its size is taken.

[limit input-high]
title=Input high level
unit=V
min=2.0
max=5.0
condition=VDD 5.0 V
set_by_bench=yes

[limit input-low]
title=Input low level
unit=V
min=0
max=0.8
condition=VDD 5.0 V
set_by_bench=yes

[limit output-high]
title=Output high level
unit=V
min=2.4
max=5.5
clause=1.3
assumed=The sheet''s maximum is VDD, which may be up to 5.5 V.

[limit output-low]
title=Output low level
unit=V
max=0.4
condition=VDD 5.0 V
clause=1.3

[limit bus-cycle]
title=E cycle time
unit=ns
min=1000
set_by_bench=yes

[limit bus-e-high]
title=E high time
unit=ns
min=450
set_by_bench=yes

[limit bus-e-low]
title=E low time
unit=ns
min=450
set_by_bench=yes

[limit bus-rise]
title=Strobe rise time
unit=ns
max=25
set_by_bench=yes

[limit bus-fall]
title=Strobe fall time
unit=ns
max=25
set_by_bench=yes

[limit bus-address-setup]
title=Address set-up time
unit=ns
min=140
set_by_bench=yes

[limit bus-address-hold]
title=Address hold time
unit=ns
min=10
set_by_bench=yes

[limit bus-write-setup]
title=Write data set-up time
unit=ns
min=140
set_by_bench=yes

[limit bus-write-hold]
title=Write data hold time
unit=ns
min=10
set_by_bench=yes

[limit bus-read-delay]
title=Read data delay time
unit=ns
max=320
clause=1.3

[limit bus-read-hold]
title=Read data hold time
unit=ns
min=20
clause=1.3

[limit backlight-reverse-voltage]
title=Backlight reverse voltage
unit=V
max=5
set_by_bench=yes

[limit backlight-life]
title=Backlight life
unit=h
typical=100000
condition=up to 330 mA
clause=8.3

[limit luminance]
title=Luminance
unit=cd/m²
min=148.8
typical=186
condition=330 mA
clause=8.3

[limit contrast-ratio]
title=Contrast ratio
typical=3
clause=1.8

[limit rise-time]
title=Rise time
unit=ms
typical=200
max=300
clause=1.3

[limit fall-time]
title=Fall time
unit=ms
typical=200
max=300
clause=1.3

[limit view-vertical-from]
title=Viewing angle, vertical, from
unit=deg
max=20
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-vertical-to]
title=Viewing angle, vertical, to
unit=deg
min=40
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-horizontal-from]
title=Viewing angle, horizontal, from
unit=deg
max=-30
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit view-horizontal-to]
title=Viewing angle, horizontal, to
unit=deg
min=30
condition=CR ≥ 2
clause=1.6
assumed=An angle passes if the view reaches at least that far.

[limit module-width]
title=Module width
unit=mm
typical=93
clause=12.11

[limit module-height]
title=Module height
unit=mm
typical=70
clause=12.11

[limit module-thickness]
title=Module thickness
unit=mm
max=14.6
clause=12.11

[limit view-area-width]
title=Viewing area width
unit=mm
typical=72
clause=12.11

[limit view-area-height]
title=Viewing area height
unit=mm
typical=40
clause=12.11

[limit active-area-width]
title=Active area width
unit=mm
typical=66.52
clause=12.11

[limit active-area-height]
title=Active area height
unit=mm
typical=33.24
clause=12.11

[limit dot-width]
title=Dot width
unit=mm
typical=0.48
clause=12.11

[limit dot-height]
title=Dot height
unit=mm
typical=0.48
clause=12.11

[limit dot-pitch-x]
title=Dot pitch, across
unit=mm
typical=0.52
clause=12.11

[limit dot-pitch-y]
title=Dot pitch, down
unit=mm
typical=0.52
clause=12.11

[limit touch-x-resistance]
title=Touch panel resistance, X
unit=ohm
min=200
max=900
clause=1.3

[limit touch-y-resistance]
title=Touch panel resistance, Y
unit=ohm
min=200
max=900
clause=1.3

[limit touch-insulation]
title=Touch panel insulation
unit=Mohm
min=20
exclusive=yes
condition=25 V DC
clause=1.3

[limit touch-chatter]
title=Touch panel chatter
unit=ms
max=15
exclusive=yes
condition=100 kohm pull-up
clause=1.3

[limit touch-x-linearity]
title=Touch panel linearity, X
unit=%
min=-1.5
max=1.5
clause=1.3

[limit touch-y-linearity]
title=Touch panel linearity, Y
unit=%
min=-1.5
max=1.5
clause=1.3

[limit touch-force]
title=Touch panel operating force
unit=g
max=80
exclusive=yes
condition=R0.8 polyacetal pen, or R8.0 silicone rubber
clause=1.3

[limit touch-hardness]
title=Touch panel hardness
unit=H
min=2
exclusive=yes
condition=pencil test
clause=12.11

[limit touch-transmission]
title=Touch panel light transmission
unit=%
min=80
exclusive=yes
condition=550 nm
clause=1.8

[limit touch-durability]
title=Touch panel pen life
unit=presses
min=1200000
exclusive=yes
condition=250 g, 2 cm/s
clause=1.3

[rohs cd]
title=Cadmium (Cd)
max_ppm=100

[rohs pb]
title=Lead (Pb)
max_ppm=1000

[rohs hg]
title=Mercury (Hg)
max_ppm=1000

[rohs cr6]
title=Hexavalent chromium (Cr6+)
max_ppm=1000

[rohs pbb]
title=PBBs
max_ppm=1000

[rohs pbde]
title=PBDEs
max_ppm=1000

[reliability hot-storage]
title=High temperature storage
kind=storage
hot_c=80
hours=200
recovery_hours=4

[reliability cold-storage]
title=Low temperature storage
kind=storage
cold_c=-30
hours=200
condensation=no
recovery_hours=4

[reliability hot-operation]
title=High temperature operation
kind=operation
hot_c=70
hours=200
powered=yes

[reliability cold-operation]
title=Low temperature operation
kind=operation
cold_c=-20
hours=200
powered=yes
condensation=no

[reliability humidity]
title=High temperature and humidity operation
kind=humidity
hot_c=60
humidity_percent=90
hours=96
powered=no
condensation=no
recovery_hours=4
text=The module stands without load, and is then dried at room temperature. The sheet excludes the polarizer.

[reliability thermal-shock]
title=Thermal shock
kind=thermal-shock
cold_c=-20
hot_c=70
dwell_min=30
transfer_min=5
cycles=10
assumed=The sheet has lost its drawing of a cycle. The times are those of the other monochrome sheets.

[reliability vibration]
title=Vibration
kind=vibration
amplitude_mm=1.5
low_hz=10
high_hz=55
sweep_s=60
axes=3
axis_min=15
packed=no

[reliability esd]
title=Static electricity
kind=esd
voltage_v=800
resistance_ohm=1500
capacitance_pf=100
discharges=1
text=The discharge is applied to the terminals.
');
INSERT INTO "documents" VALUES(6,'monochrome-agm12864a','864a77c766bfb12db40864a1cab6ce6bd950fb117b09d8dcc4cb5248bd4dbc40','[class major]
aql=0.65

[class minor]
aql=2.5

[automatic]
no_function=1.4
malfunction=1.3
memory=1.2
wrong_type=1.7

[condition light]
title=Light
text=500 to 1000 lux, even and without glare, from a lamp 30 to 50 cm away
assumed=yes

[condition distance]
title=Distance
text=Eyes at least 30 cm from the glass, looking straight at it
assumed=yes

[condition climate]
title=Climate
text=20 ± 15 °C, 65 ± 20% RH, 860 to 1060 hPa
assumed=yes

[condition doubt]
title=Climate in case of doubt
text=20 ± 2 °C, 65 ± 5% RH, 860 to 1060 hPa
assumed=yes

[kind display-spot]
title=Spot on the lit display

[kind spot]
title=Spot or dirt

[kind line]
title=Line or fibre

[kind scratch]
title=Scratch

[kind bubble]
title=Polarizer bubble

[kind chip-edge]
title=Chip on an edge

[kind chip-corner]
title=Chip at a corner

[kind chip-pad]
title=Chip on an electrode pad

[kind chip-nonconductive]
title=Chip on the bare ledge

[kind protrusion]
title=Glass protrusion or inner crack

[kind backlight-spot]
title=Spot in the backlight

[kind cob-pinhole]
title=Pinhole in the COB seal

[kind sealant]
title=Sealant outside its area

[kind copper-scrape]
title=Scraped copper coating

[group electrical]
title=Electrical test

[clause 1.1]
name=missing-line
group=electrical
class=major
text=A row, column or segment is missing, or differs in contrast

[clause 1.2]
name=missing-dot
group=electrical
class=major
text=A character, dot or icon is missing

[clause 1.3]
name=malfunction
group=electrical
class=major
text=The display works wrongly

[clause 1.4]
name=no-function
group=electrical
class=major
text=The module does nothing, or shows nothing

[clause 1.5]
name=overcurrent
group=electrical
class=major
text=It draws more current than specified

[clause 1.6]
name=viewing-angle
group=electrical
class=major
text=The viewing angle is wrong

[clause 1.7]
name=mixed-types
group=electrical
class=major
text=It is another type of product than the lot''s

[clause 1.8]
name=contrast
group=electrical
class=major
text=The contrast is wrong

[group display-spots]
title=Spots on the lit display

[clause 2.1]
name=display-spots
group=display-spots
class=minor
text=Black or white spots on the lit display are too large or too many
assumed=A spot over 0.25 mm is NG.
rule=bands
kinds=display-spot
noun=display spot, display spots
measure=diameter
bands=0.25:3

[clause 2.2]
name=dense
group=display-spots
class=minor
text=Three or more spots, lines or bubbles are crowded together
assumed=Three of any size, each within 3 mm of both others, are dense.
yes_no=yes
rule=density
kinds=display-spot spot line scratch bubble backlight-spot
noun=spot or line, spots or lines
within=3

[group spots]
title=Spots and dirt, display off
checklist=yes

[clause 3.1]
name=round-spots
group=spots
class=minor
text=Round spots or dirt are too large or too many
rule=bands
kinds=spot
noun=spot, spots
measure=diameter
ignored=0.10
bands=0.20:2 0.25:1

[clause 3.2]
name=lines
group=spots
class=minor
text=Lines or fibres are too large or too many
assumed=The two middle rows share one allowance; a longer line is NG.
rule=lines
kinds=line scratch
noun=line, lines
ignored=0.02
counted=0.03x3.0 0.05x2.5
allowed=2
round_over=0.05
round_clause=3.1

[group bubbles]
title=Polarizer bubbles
checklist=yes

[clause 4]
name=bubbles
group=bubbles
class=minor
text=Bubbles under the polarizer are too large or too many
assumed=The total leaves out bubbles of 0.20 mm and less.
rule=bands
kinds=bubble
noun=bubble, bubbles
measure=diameter
ignored=0.20
bands=0.50:3 1.00:2
total=3

[group scratches]
title=Scratches
checklist=yes

[clause 5]
name=scratches
group=scratches
class=minor
text=Scratches break the limits for the lines of item 3, with which they are counted
assumed=The sheet gives no AQL; 2.5 is that of item 3.
rule=elsewhere
kinds=scratch

[group chips]
title=Chipped glass
checklist=yes

[clause 6.1.1]
name=edge-chips
group=chips
class=minor
text=A chip on a face, or a crack between the panels, is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-edge
noun=chip, chips
length=1/8 side_length_mm
add_lengths=yes
width=1/3 seal_width_mm
depth=2 thickness_mm
shallow_depth=1/2 thickness_mm
shallow_width=1 border_mm

[clause 6.1.2]
name=corner-chips
group=chips
class=minor
text=A chip at a corner is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-corner
noun=chip, chips
length=1/8 side_length_mm
add_lengths=yes
width=1/3 seal_width_mm
depth=2 thickness_mm
shallow_depth=1/2 thickness_mm
shallow_width=1 border_mm

[clause 6.2.1]
name=pad-chips
group=chips
class=minor
text=A chip on an electrode pad is too large
assumed=Without the glass''s dimensions or a depth, the operator rules.
rule=chip
kinds=chip-pad
noun=chip, chips
length=1/8 side_length_mm
width=0.5
depth=1 thickness_mm

[clause 6.2.2]
name=ledge-damage
group=chips
class=minor
text=A ledge chip is too large, takes 1/3 of an ITO pad or harms a heat-seal mark
assumed=Without the glass''s dimensions or a depth, the operator rules.
yes_no=yes
rule=chip
kinds=chip-nonconductive
noun=chip, chips
length=1/8 side_length_mm
width=1 pad_length_mm
depth=1 thickness_mm

[clause 6.2.3]
name=protrusions
group=chips
class=minor
text=A protrusion or an inner crack of the glass is too large
assumed=Without the glass''s dimensions, the operator rules.
rule=chip
kinds=protrusion
noun=protrusion, protrusions
length=1 side_length_mm
width=1/3 pad_length_mm

[group cracks]
title=Cracked glass
checklist=yes

[clause 7]
name=cracked-glass
group=cracks
class=minor
text=The glass has an extensive crack

[group backlight]
title=Backlight

[clause 8.1]
name=backlight-flicker
group=backlight
class=major
text=The backlight flickers

[clause 8.2]
name=backlight-spots
group=backlight
class=minor
text=Spots or scratches in the lit backlight are too large or too many
assumed=The limits are those of 3.1, with a count of their own.
rule=bands
kinds=backlight-spot
noun=backlight spot, backlight spots
limits_of=3.1

[clause 8.3]
name=backlight-dark
group=backlight
class=major
text=The backlight stays dark, or has the wrong colour

[group bezel]
title=Bezel
checklist=yes

[clause 9.1]
name=bezel-marked
group=bezel
class=minor
text=The bezel is rusty, bent, fingerprinted or dirty

[clause 9.2]
name=bezel-wrong
group=bezel
class=major
text=The bezel is not as ordered

[group board]
title=PCB and COB
checklist=yes

[clause 10.1]
name=cob-seal
group=board
class=minor
text=The COB seal is dirty, or has too large a pinhole
yes_no=yes
rule=bands
kinds=cob-pinhole
noun=pinhole, pinholes
measure=diameter
ignored=0.2

[clause 10.2]
name=cob-open
group=board
class=minor
text=A pinhole in the COB seal goes down to the IC

[clause 10.3]
name=cob-height
group=board
class=major
text=The COB stands higher than the assembly drawing allows

[clause 10.4]
name=stray-sealant
group=board
class=minor
text=Sealant strays too far from its area, or in too many places
assumed=The greater of length and width is how far it strays.
rule=bands
kinds=sealant
noun=patch of sealant, patches of sealant
measure=longest
bands=2:3

[clause 10.5]
name=terminals-dirty
group=board
class=minor
text=The PCB''s terminals are oxidised or dirty

[clause 10.6]
name=wrong-parts
group=board
class=major
text=A part on the PCB is wrong, missing or extra

[clause 10.7]
name=wrong-jumper
group=board
class=major
text=A jumper is not set as the product''s chart says

[clause 10.8]
name=rough-pad
group=board
class=minor
text=Solder on a bezel, LED, zebra or screw pad is not smoothed

[clause 10.9]
name=scraped-copper
group=board
class=minor
text=Too large an area of the PCB''s copper coating is scraped
rule=bands
kinds=copper-scrape
noun=scrape, scrapes
measure=area
ignored=2

[group soldering]
title=Soldering
checklist=yes

[clause 11.1]
name=solder-paste
group=soldering
class=minor
text=Solder paste on the PCB has not melted

[clause 11.2]
name=cold-solder
group=soldering
class=minor
text=A joint is cold, missing, oxidised or drawn to a spike

[clause 11.3]
name=solder-balls
group=soldering
class=minor
text=Residue or solder balls lie on the PCB

[clause 11.4]
name=solder-short
group=soldering
class=major
text=Components on the PCB are shorted

[group appearance]
title=General appearance
checklist=yes

[clause 12.1]
name=tcp-pin-marked
group=appearance
class=minor
text=An interface pin of the TCP is oxidised, dirty or bent

[clause 12.2]
name=tcp-pin-cracked
group=appearance
class=major
text=An interface pin of the TCP is cracked

[clause 12.3]
name=product-dirty
group=appearance
class=minor
text=The product carries dirt, solder residue or solder balls

[clause 12.4]
name=tcp-ic-damaged
group=appearance
class=minor
text=The IC on the TCP, or its circuit, is damaged

[clause 12.5]
name=protective-strip
group=appearance
class=minor
text=The pins'' protective strip lacks its top edge, or may cut a pin

[clause 12.6]
name=burnt-flux
group=appearance
class=minor
text=Rosin or flux is burnt brown or black

[clause 12.7]
name=soft-sealant
group=appearance
class=major
text=The sealant over the ITO circuit is still soft

[clause 12.8]
name=wrong-pin-type
group=appearance
class=major
text=The pins are not of the specified type

[clause 12.9]
name=loose-pin
group=appearance
class=major
text=An LCD pin is loose or missing

[clause 12.10]
name=packaging
group=appearance
class=major
text=The packaging is not as specified

[clause 12.11]
name=dimensions
group=appearance
class=major
text=A dimension or the structure is not as specified
assumed=The sheet gives no AQL; 0.65 is that of the other sheets.
');
INSERT INTO "documents" VALUES(7,'nt7108-direct','a179a0c7fea7ad692bc2ac8607c206cf28f7f3269d58bb4aafe3b3e50a2c5ffc','[fixture]
description=An FT232H breakout board wired straight to a 128x64 module
controller=nt7108

[pins]
RST=ADBUS1
E=ADBUS3
R/W=ADBUS4
D/I=ADBUS5
CS1=ADBUS6
CS2=ADBUS7
');
INSERT INTO "documents" VALUES(8,'nt7108-instrumented','c6876a6819c60e0b020ee00b0aacb2d5a8ad0f1f533b987819e765ab93910267','[fixture]
description=Switches and measures a 128x64 module and its touch panel
controller=nt7108

[pins]
E=ADBUS3
R/W=ADBUS4
D/I=ADBUS5
CS1=ADBUS6
CS2=ADBUS7
POWER=P0
BACKLIGHT=P1
CONNECT=P2
RST=P3
SWITCH=P4
TOUCH_X=P5
TOUCH_Y=P6

[expander]
address=0x20

[logic]
monitor=INA226
address=0x40
shunt_ohm=0.5
current_gain=1
current_offset_ma=0
voltage_gain=1
voltage_offset_v=0

[backlight]
monitor=INA226
address=0x41
shunt_ohm=0.1
drive=voltage
current_gain=1
current_offset_ma=0
voltage_gain=1
voltage_offset_v=0

[adc]
address=0x48
rail_v=2.5

[negative]
module_kohm=560
rail_kohm=100
voltage_gain=1
voltage_offset_v=0

[lcd]
module_kohm=560
rail_kohm=100
voltage_gain=1
voltage_offset_v=0

[touch]
address=0x49
series_ohm=1000
resistance_gain=1
resistance_offset_ohm=0
');
CREATE TABLE feedback (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    line TEXT NOT NULL, -- its short name
    mark TEXT NOT NULL CHECK (mark IN ('BLANK', 'PASS', 'NG')),
    remark TEXT,
    reason TEXT,
    overrules TEXT -- the failures that the reason was given for, as "unit-id:cause unit-id:cause"
) STRICT;
INSERT INTO "feedback" VALUES(1,'0fc339b7-51ce-4b82-86e8-41f0aa576304','station-1','2026-12-25T00:20:33.712Z','林美',1,'pcb-size','PASS','合格',NULL,NULL);
INSERT INTO "feedback" VALUES(2,'7fd8f351-7964-484c-908f-b8b71b6dcddc','station-1','2026-12-25T00:20:34.132Z','林美',1,'interface','PASS',NULL,'looked again','3:no-function');
INSERT INTO "feedback" VALUES(3,'ec375d32-e688-45a1-841b-c2e78f1ae6fb','station-1','2026-12-25T00:20:34.475Z','林美',1,'uniformity','PASS',NULL,'looked again','4:round-spots');
INSERT INTO "feedback" VALUES(4,'e5c67907-9263-4795-8bcf-2772b0447ad0','station-1','2026-12-25T00:20:34.738Z','林美',1,'esd','PASS',NULL,'looked again','sample:2');
CREATE TABLE feedback_sizes (
    feedback_id INTEGER NOT NULL REFERENCES feedback,
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL,
    PRIMARY KEY (feedback_id, name)
) STRICT, WITHOUT ROWID;
INSERT INTO "feedback_sizes" VALUES(1,'module-height',24700000);
INSERT INTO "feedback_sizes" VALUES(1,'module-width',86200000);
CREATE TABLE findings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs,
    listing_id INTEGER REFERENCES listings, -- NULL if it was logged at the station
    defect TEXT NOT NULL, -- a measured kind, or a clause's number
    length_nm INTEGER,
    width_nm INTEGER,
    depth_nm INTEGER,
    x_nm INTEGER,
    y_nm INTEGER,
    dot_column INTEGER,
    dot_row INTEGER,
    note TEXT
) STRICT;
INSERT INTO "findings" VALUES(1,'2cecdd72-22ce-432c-833d-2460701c98ac','station-1','2026-12-25T00:20:30.351Z','root',1,1,1,'spot',150000,150000,NULL,10000000,5000000,NULL,NULL,'偏光片上的污點');
INSERT INTO "findings" VALUES(2,'6fae1267-ae96-4454-b076-601f063c6a2f','station-1','2026-12-25T00:20:30.351Z','root',2,5,2,'chip-edge',1000000,200000,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(3,'45a01cfe-450e-4b58-bd9e-1baa08e2c0d2','station-1','2026-12-25T00:20:30.351Z','root',4,8,3,'spot',500000,500000,NULL,30000000,5000000,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(4,'9e456556-2668-43a9-a2fc-d574e588bb54','station-1','2026-12-25T00:20:30.351Z','root',4,8,3,'bubble',1500000,1500000,NULL,20000000,4000000,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(5,'5d5e6f96-dc1f-4f80-8278-7ad704b47c93','station-1','2026-12-25T00:20:36.043Z','root',7,NULL,6,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(6,'9636f058-d4a2-4cdd-9180-7b903b988ccd','station-1','2026-12-25T00:20:36.782Z','root',8,NULL,7,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(7,'29b49ea9-20c4-4e81-85a8-23ad8ef380ac','station-1','2026-12-25T00:20:37.746Z','root',9,NULL,8,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(8,'df19f320-44f2-44c6-838f-a9882aefe6e5','station-1','2026-12-25T00:20:38.666Z','root',10,NULL,9,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(9,'ec44fb69-3b87-47b9-8a88-62ae155bc30c','station-1','2026-12-25T00:20:39.268Z','root',11,NULL,10,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "findings" VALUES(10,'e4fde756-dfcd-47df-9eb6-1bd7501bbfa4','station-1','2026-12-25T00:20:39.916Z','root',12,NULL,11,'8.3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE listings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs,
    answered INTEGER NOT NULL, -- 0 if it only takes the earlier ones back
    file TEXT,
    note TEXT,
    reason TEXT
) STRICT;
INSERT INTO "listings" VALUES(1,'858a414a-3871-48b0-a8c0-da11748f7274','station-1','2026-12-25T00:20:30.351Z','root',1,1,1,'a.csv',NULL,NULL);
INSERT INTO "listings" VALUES(2,'fac86ab4-81cd-42e2-8d81-7e429f9209e6','station-1','2026-12-25T00:20:30.351Z','root',2,5,1,'a.csv',NULL,NULL);
INSERT INTO "listings" VALUES(3,'8e6d0fde-e181-43c2-a0e8-99241870a29e','station-1','2026-12-25T00:20:30.351Z','root',4,8,1,'a.csv',NULL,NULL);
INSERT INTO "listings" VALUES(4,'9dc26b76-644c-4355-a4ca-398cd1dc0dc3','station-1','2026-12-25T00:20:35.563Z','root',5,11,1,'b.csv',NULL,NULL);
INSERT INTO "listings" VALUES(5,'95256cf4-45ff-498e-a414-83d6b1769bdf','station-1','2026-12-25T00:20:35.563Z','root',6,12,1,'b.csv',NULL,NULL);
INSERT INTO "listings" VALUES(6,'cd28eb43-9317-4898-97f4-0c89bd9a895e','station-1','2026-12-25T00:20:36.042Z','root',7,NULL,1,'r.csv',NULL,NULL);
INSERT INTO "listings" VALUES(7,'a4f9f54f-1f18-4612-a3ad-6d9abf1e041c','station-1','2026-12-25T00:20:36.782Z','root',8,NULL,1,'r.csv',NULL,NULL);
INSERT INTO "listings" VALUES(8,'1d112769-cf1c-4e0e-8fcf-61987aebf7de','station-1','2026-12-25T00:20:37.746Z','root',9,NULL,1,'r.csv',NULL,NULL);
INSERT INTO "listings" VALUES(9,'5e480c6d-f9e0-489e-8575-a6c8a75342ee','station-1','2026-12-25T00:20:38.666Z','root',10,NULL,1,'r.csv',NULL,NULL);
INSERT INTO "listings" VALUES(10,'072b7997-bb76-4663-9d6d-390f11050f6a','station-1','2026-12-25T00:20:39.268Z','root',11,NULL,1,'r.csv',NULL,NULL);
INSERT INTO "listings" VALUES(11,'e1c4c104-07d9-4b2b-bb5f-6fb7e0df1bab','station-1','2026-12-25T00:20:39.916Z','root',12,NULL,1,'r.csv',NULL,NULL);
CREATE TABLE lots (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    name TEXT NOT NULL UNIQUE,
    part TEXT NOT NULL,
    size INTEGER NOT NULL CHECK (size > 0),
    supplier TEXT NOT NULL,
    supplier_key TEXT NOT NULL, -- the same, with letter case and spacing evened out
    order_number TEXT,
    arrived TEXT NOT NULL, -- a day, as 2026-01-31
    mode TEXT NOT NULL CHECK (mode IN ('incoming', 'production')),
    level TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    resubmits INTEGER REFERENCES lots,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    checks TEXT NOT NULL, -- that each unit needs answered, with spaces between
    seed INTEGER NOT NULL -- of the random draw
) STRICT;
INSERT INTO "lots" VALUES(1,'6f45cc6f-153f-4b07-a170-778dc4041054','station-1','2026-12-25T00:20:27.955Z','root','A','RX2402A-FHW',8,'曜凌光電','曜凌光電','PO-7','2026-01-31','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',4157951170);
INSERT INTO "lots" VALUES(2,'971a2ea1-4129-4c6d-8e03-2610ba3a0fcb','station-1','2026-12-25T00:20:35.015Z','root','B','RX2402A-FHW',2,'曜凌光電','曜凌光電','PO-7','2026-02-07','incoming','II',1,1,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',875562212);
INSERT INTO "lots" VALUES(3,'d34e726b-9ede-438a-a1b0-c543b624daba','station-1','2026-12-25T00:20:35.893Z','root','R1','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-01','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',3106333209);
INSERT INTO "lots" VALUES(4,'1f8858c3-eb90-412b-bbdd-10aa383e0332','station-1','2026-12-25T00:20:36.545Z','root','R2','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-02','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',3332361700);
INSERT INTO "lots" VALUES(5,'d4f0a47f-6448-4279-b38d-3075f18e9eea','station-1','2026-12-25T00:20:37.421Z','root','R3','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-03','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',1058380385);
INSERT INTO "lots" VALUES(6,'32521988-df1b-4873-848e-e7a623b8c656','station-1','2026-12-25T00:20:38.370Z','root','R4','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-04','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',196548623);
INSERT INTO "lots" VALUES(7,'d7353865-417b-4d7a-9b3d-b43744b5fd4b','station-1','2026-12-25T00:20:39.097Z','root','R5','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-05','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',4103351573);
INSERT INTO "lots" VALUES(8,'51210fc2-9f61-4fb7-9d5c-77fffca6f1b8','station-1','2026-12-25T00:20:39.754Z','root','R6','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-03-06','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',3138395667);
INSERT INTO "lots" VALUES(9,'b7122bf3-3b33-43a1-930e-7b6909d7b003','station-1','2026-12-25T00:20:40.525Z','root','C','RX2402A-FHW',2,'曜凌光電','曜凌光電',NULL,'2026-04-01','incoming','II',1,NULL,1,2,'pattern:all-on pattern:blank pattern:checker pattern:checker-inverse pattern:rows pattern:columns pattern:characters pattern:letter-o pattern:letter-p pattern:cursor pattern:blink pattern:cursor-shift pattern:shift-left pattern:shift-right pattern:entry-backwards pattern:entry-shift pattern:clear pattern:home pattern:display-off pattern:reset count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',149830454);
INSERT INTO "lots" VALUES(10,'f5dd7941-8462-41b4-9abb-f055f61b6c7e','station-1','2026-12-25T00:20:41.561Z','root','P','AGM-12864A-201-T',2,'','',NULL,'2026-04-02','production','II',1,NULL,5,6,'pattern:all-on pattern:all-off pattern:checker pattern:checker-inverse pattern:rows pattern:rows-inverse pattern:columns pattern:columns-inverse pattern:border pattern:scroll-21 pattern:scroll-42 pattern:orientation count checklist:spots checklist:bubbles checklist:scratches checklist:chips checklist:cracks checklist:bezel checklist:board checklist:soldering checklist:appearance',3121156718);
CREATE TABLE measurements (
    run_id INTEGER NOT NULL REFERENCES results,
    position INTEGER NOT NULL,
    step TEXT NOT NULL,
    name TEXT NOT NULL,
    value REAL, -- NULL if it was not measured
    unit TEXT NOT NULL,
    min REAL,
    max REAL,
    outcome TEXT NOT NULL CHECK (outcome IN ('NOT MEASURED', 'RECORDED', 'PASS', 'WARNING', 'NG')),
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "measurements" VALUES(1,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(1,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(1,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(1,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(1,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(2,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(2,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(2,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(2,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(2,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(3,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(3,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(3,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(3,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(3,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(4,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(4,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(4,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(4,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(4,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(5,0,'readings','logic-voltage',2.999,'V',NULL,NULL,'RECORDED');
INSERT INTO "measurements" VALUES(5,1,'readings','logic-current',0.92,'mA',NULL,NULL,'RECORDED');
INSERT INTO "measurements" VALUES(5,2,'readings','lcd-voltage',4.5,'V',4.4,4.6,'PASS');
INSERT INTO "measurements" VALUES(5,3,'readings','backlight-current',47.96,'mA',NULL,60.0,'PASS');
INSERT INTO "measurements" VALUES(5,4,'readings','backlight-voltage',3.5,'V',3.4,3.6,'PASS');
INSERT INTO "measurements" VALUES(7,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(7,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(7,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(7,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(7,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(8,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(8,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(8,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(8,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(8,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(9,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(9,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(9,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(9,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(9,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(10,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(10,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(10,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(10,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(10,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(11,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(11,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(11,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(11,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(11,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(12,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(12,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(12,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(12,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(12,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(13,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(13,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(13,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(13,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(13,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(14,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(14,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(14,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(14,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(14,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,0,'busy time','busy-time',15.7,'us',NULL,60.0,'PASS');
INSERT INTO "measurements" VALUES(15,1,'readings','logic-voltage',NULL,'V',4.5,5.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,2,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,3,'readings','negative-output',NULL,'V',NULL,-3.95,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,4,'readings','lcd-voltage',NULL,'V',8.8,9.1,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,5,'readings','backlight-current',NULL,'mA',280.0,490.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,6,'readings','backlight-voltage',NULL,'V',4.0,4.4,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,7,'touch panel','touch-x-resistance',NULL,'ohm',200.0,900.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,8,'touch panel','touch-y-resistance',NULL,'ohm',200.0,900.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,9,'touch panel','touch-chatter',NULL,'ms',NULL,15.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,10,'touch panel','touch-x-linearity',NULL,'%',-1.5,1.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(15,11,'touch panel','touch-y-linearity',NULL,'%',-1.5,1.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(16,0,'busy time','busy-time',14.3,'us',NULL,60.0,'PASS');
INSERT INTO "measurements" VALUES(16,1,'readings','logic-voltage',4.991,'V',4.5,5.5,'PASS');
INSERT INTO "measurements" VALUES(16,2,'readings','logic-current',18.0,'mA',NULL,NULL,'RECORDED');
INSERT INTO "measurements" VALUES(16,3,'readings','negative-output',-4.989,'V',NULL,-3.95,'PASS');
INSERT INTO "measurements" VALUES(16,4,'readings','lcd-voltage',8.933,'V',8.8,9.1,'PASS');
INSERT INTO "measurements" VALUES(16,5,'readings','backlight-current',328.45,'mA',280.0,490.0,'PASS');
INSERT INTO "measurements" VALUES(16,6,'readings','backlight-voltage',4.2,'V',4.0,4.4,'PASS');
INSERT INTO "measurements" VALUES(16,7,'touch panel','touch-x-resistance',601.0,'ohm',200.0,900.0,'PASS');
INSERT INTO "measurements" VALUES(16,8,'touch panel','touch-y-resistance',351.0,'ohm',200.0,900.0,'PASS');
INSERT INTO "measurements" VALUES(17,0,'busy time','busy-time',15.7,'us',NULL,60.0,'PASS');
INSERT INTO "measurements" VALUES(17,1,'readings','logic-voltage',NULL,'V',4.5,5.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,2,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,3,'readings','negative-output',NULL,'V',NULL,-3.95,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,4,'readings','lcd-voltage',NULL,'V',8.8,9.1,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,5,'readings','backlight-current',NULL,'mA',280.0,490.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,6,'readings','backlight-voltage',NULL,'V',4.0,4.4,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,7,'touch panel','touch-x-resistance',NULL,'ohm',200.0,900.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,8,'touch panel','touch-y-resistance',NULL,'ohm',200.0,900.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,9,'touch panel','touch-chatter',NULL,'ms',NULL,15.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,10,'touch panel','touch-x-linearity',NULL,'%',-1.5,1.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(17,11,'touch panel','touch-y-linearity',NULL,'%',-1.5,1.5,'NOT MEASURED');
INSERT INTO "measurements" VALUES(18,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(18,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(18,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(18,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(18,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(19,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(19,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(19,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(19,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(19,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(20,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(20,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(20,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(20,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(20,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(21,0,'readings','logic-voltage',NULL,'V',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(21,1,'readings','logic-current',NULL,'mA',NULL,NULL,'NOT MEASURED');
INSERT INTO "measurements" VALUES(21,2,'readings','lcd-voltage',NULL,'V',4.4,4.6,'NOT MEASURED');
INSERT INTO "measurements" VALUES(21,3,'readings','backlight-current',NULL,'mA',NULL,60.0,'NOT MEASURED');
INSERT INTO "measurements" VALUES(21,4,'readings','backlight-voltage',NULL,'V',3.4,3.6,'NOT MEASURED');
CREATE TABLE plans (
    lot_id INTEGER NOT NULL REFERENCES lots,
    position INTEGER NOT NULL,
    class TEXT NOT NULL,
    aql_millionths INTEGER NOT NULL,
    severity TEXT NOT NULL CHECK (severity IN ('normal', 'tightened', 'reduced')),
    code_letter TEXT NOT NULL,
    sample_size INTEGER NOT NULL,
    accept INTEGER NOT NULL,
    reject INTEGER NOT NULL,
    PRIMARY KEY (lot_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "plans" VALUES(1,0,'major',650000,'normal','A',8,0,1);
INSERT INTO "plans" VALUES(1,1,'minor',2500000,'normal','A',5,0,1);
INSERT INTO "plans" VALUES(2,0,'major',650000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(2,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(3,0,'major',650000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(3,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(4,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(4,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(5,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(5,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(6,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(6,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(7,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(7,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(8,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(8,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(9,0,'major',650000,'tightened','A',2,0,1);
INSERT INTO "plans" VALUES(9,1,'minor',2500000,'normal','A',2,0,1);
INSERT INTO "plans" VALUES(10,0,'major',650000,'normal','-',2,2,3);
INSERT INTO "plans" VALUES(10,1,'minor',2500000,'normal','-',2,2,3);
CREATE TABLE qualification_conditions (
    entry_id INTEGER NOT NULL REFERENCES qualification_entries,
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL, -- yes is 1, and no is 0
    PRIMARY KEY (entry_id, name)
) STRICT, WITHOUT ROWID;
INSERT INTO "qualification_conditions" VALUES(5,'air_v',820000000);
INSERT INTO "qualification_conditions" VALUES(5,'both_polarities',1000000);
INSERT INTO "qualification_conditions" VALUES(5,'capacitance_pf',150000000);
INSERT INTO "qualification_conditions" VALUES(5,'contact_v',600000000);
INSERT INTO "qualification_conditions" VALUES(5,'discharges',10000000);
INSERT INTO "qualification_conditions" VALUES(5,'resistance_ohm',330000000);
CREATE TABLE qualification_entries (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    qualification_id INTEGER NOT NULL REFERENCES qualifications,
    kind TEXT NOT NULL
        CHECK (kind IN ('opening', 'sample', 'run', 'start', 'end', 'inspection', 'ruling')),
    serial TEXT CHECK ((serial IS NULL) = (kind IN ('opening', 'start', 'end'))),
    happened_at TEXT CHECK ((happened_at IS NOT NULL) = (kind IN ('start', 'end'))),
    run_id INTEGER REFERENCES runs CHECK ((run_id IS NOT NULL) = (kind = 'run')),
    ruling TEXT NOT NULL CHECK (ruling IN ('NONE', 'PASS', 'NG')),
    note TEXT
) STRICT;
INSERT INTO "qualification_entries" VALUES(1,'e4a1c9d8-8f27-473f-804e-c117536c9a43','station-1','2026-12-25T00:20:31.829Z','root',1,'opening',NULL,NULL,NULL,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(2,'940edce0-56da-4ab5-b6ca-d2c3a7d6e5e5','station-1','2026-12-25T00:20:31.831Z','root',1,'sample','Q1',NULL,NULL,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(3,'2ba663f8-fb05-4ac3-a1b1-7e078d756933','station-1','2026-12-25T00:20:32.033Z','root',1,'run','Q1',NULL,9,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(4,'4549b2a9-2b2c-4a5c-b256-73cb51ddb4c4','station-1','2026-12-25T00:20:32.302Z','root',1,'start',NULL,'2026-12-25T00:20:32.278Z',NULL,'NONE','ESD bench 2');
INSERT INTO "qualification_entries" VALUES(5,'a389da34-6076-4258-b4ac-48937bcb4789','station-1','2026-12-25T00:20:32.490Z','root',1,'end',NULL,'2026-12-25T00:20:32.446Z',NULL,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(6,'250363b8-3230-4af4-aaf4-9b80f1f41be7','station-1','2026-12-25T00:20:32.711Z','root',1,'run','Q1',NULL,10,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(7,'e0cdb337-9f1d-4f10-927b-481695d3d7c8','station-1','2026-12-25T00:20:33.030Z','root',1,'inspection','Q1',NULL,NULL,'NONE',NULL);
INSERT INTO "qualification_entries" VALUES(8,'503ca9c3-5eb8-4af1-9b1d-a5b9a7d862c5','station-1','2026-12-25T00:20:33.344Z','root',1,'inspection','Q1',NULL,NULL,'NONE',NULL);
CREATE TABLE qualification_findings (
    entry_id INTEGER NOT NULL REFERENCES qualification_entries,
    position INTEGER NOT NULL,
    defect TEXT NOT NULL,
    length_nm INTEGER,
    width_nm INTEGER,
    depth_nm INTEGER,
    x_nm INTEGER,
    y_nm INTEGER,
    dot_column INTEGER,
    dot_row INTEGER,
    note TEXT,
    PRIMARY KEY (entry_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "qualification_findings" VALUES(8,0,'9.1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE qualification_voids (
    entry_id INTEGER PRIMARY KEY REFERENCES qualification_entries,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL
) STRICT;
INSERT INTO "qualification_voids" VALUES(7,'e89d01ac-a46e-41ef-94b0-5ce25e4878ed','station-1','2026-12-25T00:20:33.199Z','林美','looked again');
CREATE TABLE qualifications (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    name TEXT NOT NULL UNIQUE,
    part TEXT NOT NULL,
    test TEXT NOT NULL,
    lot_id INTEGER REFERENCES lots,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents
) STRICT;
INSERT INTO "qualifications" VALUES(1,'0cc1983b-03f5-43e5-82fa-197d33dfa34d','station-1','2026-12-25T00:20:31.829Z','Q','RX2402A-FHW','esd',1,1,1,2);
CREATE TABLE reading_withdrawals (
    reading_id INTEGER PRIMARY KEY REFERENCES readings,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL
) STRICT;
INSERT INTO "reading_withdrawals" VALUES(1,'3822a235-7d95-4541-8547-69469c5cef02','station-1','2026-12-25T00:20:31.186Z','林美','looked again');
CREATE TABLE readings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs, -- the unit's latest that had come to PASS or NG
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL,
    instrument TEXT, -- that it was typed in from; NULL if the station measured it
    reason TEXT -- of a correction
) STRICT;
INSERT INTO "readings" VALUES(1,'40f1ec80-5131-4140-841a-dd6f7750eed3','station-1','2026-12-25T00:20:30.990Z','root',1,1,'luminance',50000000,'BM-7',NULL);
INSERT INTO "readings" VALUES(2,'f70fbe41-01b8-4eb3-bd14-d4dbcc5e0d24','station-1','2026-12-25T00:20:31.186Z','林美',1,1,'luminance',500000000,'BM-7','looked again');
INSERT INTO "readings" VALUES(3,'5a371f1b-3820-45d2-b77f-52a03a92180a','station-1','2026-12-25T00:20:56.684Z','root',14,16,'touch-x-linearity',-20000,NULL,NULL);
INSERT INTO "readings" VALUES(4,'ba16c410-792f-4f07-b51d-9867baff0a03','station-1','2026-12-25T00:20:56.685Z','root',14,16,'touch-y-linearity',-20000,NULL,NULL);
INSERT INTO "readings" VALUES(5,'15659a6c-3f45-4dfd-a533-612555228071','station-1','2026-12-25T00:20:56.685Z','root',14,16,'touch-chatter',2100000,NULL,NULL);
CREATE TABLE reference_checks (
    run_id INTEGER PRIMARY KEY REFERENCES suspects,
    reference_id INTEGER NOT NULL REFERENCES results
) STRICT;
INSERT INTO "reference_checks" VALUES(2,3);
INSERT INTO "reference_checks" VALUES(6,7);
INSERT INTO "reference_checks" VALUES(13,14);
CREATE TABLE results (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    at TEXT NOT NULL,
    outcome TEXT NOT NULL CHECK (outcome IN ('PASS', 'NG', 'ERROR', 'ABORTED')),
    no_module INTEGER NOT NULL, -- an ERROR because nothing answered from the socket
    bench_us INTEGER NOT NULL, -- modelled, not measured
    turnarounds INTEGER NOT NULL,
    cells TEXT -- the dots whose memory failed, as "x,y x,y"
) STRICT;
INSERT INTO "results" VALUES(1,'2026-12-25T00:20:28.339Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(2,'2026-12-25T00:20:28.620Z','NG',0,432626,6,NULL);
INSERT INTO "results" VALUES(3,'2026-12-25T00:20:29.036Z','NG',0,432626,6,NULL);
INSERT INTO "results" VALUES(4,'2026-12-25T00:20:29.200Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(5,'2026-12-25T00:20:29.396Z','PASS',0,572055,80,NULL);
INSERT INTO "results" VALUES(6,'2026-12-25T00:20:29.525Z','ERROR',1,217646,10,NULL);
INSERT INTO "results" VALUES(7,'2026-12-25T00:20:29.937Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(8,'2026-12-25T00:20:30.180Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(9,'2026-12-25T00:20:32.188Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(10,'2026-12-25T00:20:32.788Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(11,'2026-12-25T00:20:35.318Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(12,'2026-12-25T00:20:35.422Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(13,'2026-12-25T00:20:40.882Z','NG',0,432626,6,NULL);
INSERT INTO "results" VALUES(14,'2026-12-25T00:20:41.200Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(15,'2026-12-25T00:20:43.069Z','PASS',0,1345595,40,NULL);
INSERT INTO "results" VALUES(16,'2026-12-25T00:20:47.273Z','PASS',0,1867647,162,NULL);
INSERT INTO "results" VALUES(17,'2026-12-25T00:20:57.636Z','NG',0,1107827,29,'17,29');
INSERT INTO "results" VALUES(18,'2026-12-25T00:20:58.077Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(19,'2026-12-25T00:20:58.478Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(20,'2026-12-25T00:20:58.920Z','PASS',0,260825,7,NULL);
INSERT INTO "results" VALUES(21,'2026-12-25T00:20:59.559Z','PASS',0,260825,7,NULL);
CREATE TABLE rohs (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    substance TEXT NOT NULL,
    basis TEXT NOT NULL CHECK (basis IN ('declared', 'measured')),
    ppm_millionths INTEGER, -- NULL if it is declared within the limit, or was not detected
    source TEXT NOT NULL, -- the supplier's document, or the instrument or laboratory
    reason TEXT -- of a correction
) STRICT;
INSERT INTO "rohs" VALUES(1,'75b6d01d-9461-4519-957a-55fdc8f1dc19','station-1','2026-12-25T00:20:31.324Z','root',1,'cd','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(2,'ef49fc29-7082-4c2b-8a13-946e725d70de','station-1','2026-12-25T00:20:31.324Z','root',1,'pb','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(3,'62c24dd9-bb89-4bf3-bcd5-5f19d98e972d','station-1','2026-12-25T00:20:31.324Z','root',1,'hg','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(4,'763dcd70-bffb-49dd-9b6d-1accae03c602','station-1','2026-12-25T00:20:31.324Z','root',1,'cr6','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(5,'539aa65f-5017-4c56-9547-35cb10f08f1e','station-1','2026-12-25T00:20:31.324Z','root',1,'pbb','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(6,'a210bca6-125c-400a-a75d-3cb82f2518ca','station-1','2026-12-25T00:20:31.324Z','root',1,'pbde','declared',NULL,'Letter 7',NULL);
INSERT INTO "rohs" VALUES(7,'92bbf835-dcb7-4a32-b838-c1c09d698052','station-1','2026-12-25T00:20:31.474Z','root',1,'cd','measured',12000000,'XRF 1',NULL);
INSERT INTO "rohs" VALUES(8,'4d5b30c1-6a4c-4b54-b864-3cc9509471fe','station-1','2026-12-25T00:20:31.474Z','root',1,'hg','measured',NULL,'XRF 1',NULL);
CREATE TABLE rulings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    finding_id INTEGER NOT NULL REFERENCES findings,
    ruling TEXT NOT NULL CHECK (ruling IN ('PASS', 'NG')),
    reason TEXT
) STRICT;
INSERT INTO "rulings" VALUES(1,'ea485aac-b2d9-4ff1-967f-b5b9c9c912a5','station-1','2026-12-25T00:20:30.583Z','林美',2,'PASS','looked again');
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    part TEXT NOT NULL,
    serial TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    adapter TEXT NOT NULL,
    faults TEXT, -- those that the simulator was given
    program_version TEXT NOT NULL,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    wiring_id INTEGER NOT NULL REFERENCES documents,
    purpose TEXT NOT NULL, -- unit, soak, or reference for a known-good module
    unit_id INTEGER REFERENCES units -- NULL if it is of no lot
) STRICT;
INSERT INTO "runs" VALUES(1,'f7696381-1625-4a74-9dff-0fc0cc7eb0b4','station-1','2026-12-25T00:20:28.130Z','root','RX2402A-FHW','A-001',1,'sim',NULL,'1.0.0',1,2,3,'unit',1);
INSERT INTO "runs" VALUES(2,'e03dc666-8b91-487f-9bcd-83d27fbdc41f','station-1','2026-12-25T00:20:28.549Z','root','RX2402A-FHW','A-002',1,'sim','nack-data','1.0.0',1,2,3,'unit',2);
INSERT INTO "runs" VALUES(3,'ef089655-6ed6-4f8c-9695-8d90ecd4c1db','station-1','2026-12-25T00:20:28.835Z','root','RX2402A-FHW','reference',1,'sim','nack-data','1.0.0',1,2,3,'reference',NULL);
INSERT INTO "runs" VALUES(4,'21c14a2d-8046-4575-b2f0-3a838b267973','station-1','2026-12-25T00:20:29.173Z','root','RX2402A-FHW','reference',1,'sim',NULL,'1.0.0',1,2,3,'reference',NULL);
INSERT INTO "runs" VALUES(5,'490d5876-b816-420a-8c05-6cb8c8ce5d4e','station-1','2026-12-25T00:20:29.257Z','root','RX2402A-FHW','A-002',1,'sim',NULL,'1.0.0',1,2,4,'unit',2);
INSERT INTO "runs" VALUES(6,'b3a00a3c-d849-4fbf-ac0a-5cb8892d900c','station-1','2026-12-25T00:20:29.463Z','root','RX2402A-FHW','A-003',1,'sim','empty','1.0.0',1,2,3,'unit',3);
INSERT INTO "runs" VALUES(7,'16021091-bc01-44e5-ae48-2a60cbaf70fb','station-1','2026-12-25T00:20:29.818Z','root','RX2402A-FHW','reference',1,'sim',NULL,'1.0.0',1,2,3,'reference',NULL);
INSERT INTO "runs" VALUES(8,'7c03c8b2-aa34-47e1-a06c-d4c1e8342d78','station-1','2026-12-25T00:20:30.093Z','root','RX2402A-FHW','A-004',1,'sim',NULL,'1.0.0',1,2,3,'unit',4);
INSERT INTO "runs" VALUES(9,'eb25cc10-feea-4111-a624-147ec00b915e','station-1','2026-12-25T00:20:32.033Z','root','RX2402A-FHW','Q1',1,'sim',NULL,'1.0.0',1,2,3,'qualification',NULL);
INSERT INTO "runs" VALUES(10,'672f31b0-1660-43a6-b4f8-328117760019','station-1','2026-12-25T00:20:32.711Z','root','RX2402A-FHW','Q1',1,'sim',NULL,'1.0.0',1,2,3,'qualification',NULL);
INSERT INTO "runs" VALUES(11,'3b10db7a-5424-460e-a1a4-15d7b5d87906','station-1','2026-12-25T00:20:35.229Z','root','RX2402A-FHW','B-001',1,'sim',NULL,'1.0.0',1,2,3,'unit',5);
INSERT INTO "runs" VALUES(12,'43e389d6-4668-4509-9abf-216834161f3b','station-1','2026-12-25T00:20:35.337Z','root','RX2402A-FHW','B-002',1,'sim',NULL,'1.0.0',1,2,3,'unit',6);
INSERT INTO "runs" VALUES(13,'f0364197-d995-45dd-bbc3-c6d322197d62','station-1','2026-12-25T00:20:40.758Z','root','RX2402A-FHW','C-001',1,'sim','nack-data','1.0.0',1,2,3,'unit',13);
INSERT INTO "runs" VALUES(14,'0503ee95-450d-4968-9090-48b4a756d861','station-1','2026-12-25T00:20:41.086Z','root','RX2402A-FHW','reference',1,'sim',NULL,'1.0.0',1,2,3,'reference',NULL);
INSERT INTO "runs" VALUES(15,'dd9f19de-1633-42b7-923d-c7289b8c3286','station-1','2026-12-25T00:20:41.750Z','root','AGM-12864A-201-T','reference',1,'sim',NULL,'1.0.0',5,6,7,'reference',NULL);
INSERT INTO "runs" VALUES(16,'4b163a9c-9686-4c41-a869-f007e3f200d6','station-1','2026-12-25T00:20:43.257Z','root','AGM-12864A-201-T','007',1,'sim',NULL,'1.0.0',5,6,8,'unit',14);
INSERT INTO "runs" VALUES(17,'6a23fab3-92f9-4b10-8770-3d3bc2d7b3f5','station-1','2026-12-25T00:20:56.981Z','root','AGM-12864A-201-T','008',1,'sim','cell=CS1:3:17:5:0','1.0.0',5,6,7,'unit',15);
INSERT INTO "runs" VALUES(18,'e1c17e19-13c7-4bc8-a494-598864e15c48','station-1','2026-12-25T00:20:57.900Z','root','RX2402A-FHW','S1',1,'sim',NULL,'1.0.0',1,2,3,'soak',NULL);
INSERT INTO "runs" VALUES(19,'2aaddcb4-b1c8-4d2f-8d21-2049debb8155','station-1','2026-12-25T00:20:58.265Z','root','RX2402A-FHW','S1',1,'sim',NULL,'1.0.0',1,2,3,'soak',NULL);
INSERT INTO "runs" VALUES(20,'733c68e8-a226-494d-b42f-144a9c9d96b0','station-1','2026-12-25T00:20:58.801Z','root','RX2402A-FHW','S2',1,'sim',NULL,'1.0.0',1,2,3,'soak',NULL);
INSERT INTO "runs" VALUES(21,'adc27abc-2ff6-4d36-ab9c-7ca6d3848044','station-1','2026-12-25T00:20:59.437Z','root','RX2402A-FHW','C-001',1,'sim',NULL,'1.0.0',1,2,3,'unit',13);
CREATE TABLE soak_events (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    soak_id INTEGER NOT NULL REFERENCES soaks,
    kind TEXT NOT NULL
        CHECK (kind IN ('mark', 'test', 'gap', 'back', 'completed', 'ended', 'shorted')),
    counted_ms INTEGER NOT NULL, -- so far, by a monotonic clock
    run_id INTEGER REFERENCES runs CHECK ((run_id IS NOT NULL) = (kind = 'test')),
    gap_ms INTEGER, -- of the gap that it is back from, if one process saw all of it
    operator TEXT, -- who ended it
    text TEXT -- a gap's cause, or why it was ended
) STRICT;
INSERT INTO "soak_events" VALUES(1,'2026-12-25T00:20:57.916Z',1,'test',0,18,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(2,'2026-12-25T00:20:58.158Z',1,'mark',60000,NULL,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(3,'2026-12-25T00:20:58.248Z',1,'mark',108000,NULL,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(4,'2026-12-25T00:20:58.276Z',1,'test',108000,19,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(5,'2026-12-25T00:20:58.504Z',1,'completed',108000,NULL,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(6,'2026-12-25T00:20:58.829Z',2,'test',0,20,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(7,'2026-12-25T00:20:58.984Z',2,'mark',60000,NULL,NULL,NULL,NULL);
INSERT INTO "soak_events" VALUES(8,'2026-12-25T00:20:59.022Z',2,'gap',60000,NULL,NULL,NULL,'the adapter was unplugged. Plug it in again, and repeat the test.');
INSERT INTO "soak_events" VALUES(9,'2026-12-25T00:20:59.233Z',2,'ended',60000,NULL,NULL,'林美','looked again');
CREATE TABLE soaks (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    part TEXT NOT NULL,
    serial TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)), -- and so is its time
    adapter TEXT NOT NULL,
    fixture TEXT NOT NULL,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    duration_ms INTEGER NOT NULL CHECK (duration_ms > 0),
    interval_ms INTEGER NOT NULL CHECK (interval_ms > 0), -- between tests
    dwell_ms INTEGER NOT NULL CHECK (dwell_ms > 0) -- of one pattern
) STRICT;
INSERT INTO "soaks" VALUES(1,'40dff8c1-56e7-4eba-aff0-ece3bd36f29e','station-1','2026-12-25T00:20:57.839Z','root','RX2402A-FHW','S1',1,'sim','rw1062-direct',1,2,108000,3600000,60000);
INSERT INTO "soaks" VALUES(2,'93bbbc08-ec4d-46e6-9736-67ee319281af','station-1','2026-12-25T00:20:58.754Z','root','RX2402A-FHW','S2',1,'sim','rw1062-direct',1,2,108000,3600000,60000);
CREATE TABLE steps (
    run_id INTEGER NOT NULL REFERENCES results,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    outcome TEXT NOT NULL CHECK (outcome IN ('PASS', 'NG', 'ERROR', 'ABORTED', 'SKIPPED')),
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "steps" VALUES(1,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(1,1,'address','PASS');
INSERT INTO "steps" VALUES(1,2,'start-up','PASS');
INSERT INTO "steps" VALUES(1,3,'instructions','PASS');
INSERT INTO "steps" VALUES(1,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(2,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(2,1,'address','PASS');
INSERT INTO "steps" VALUES(2,2,'start-up','NG');
INSERT INTO "steps" VALUES(2,3,'instructions','SKIPPED');
INSERT INTO "steps" VALUES(2,4,'CGRAM and DDRAM','SKIPPED');
INSERT INTO "steps" VALUES(3,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(3,1,'address','PASS');
INSERT INTO "steps" VALUES(3,2,'start-up','NG');
INSERT INTO "steps" VALUES(3,3,'instructions','SKIPPED');
INSERT INTO "steps" VALUES(3,4,'CGRAM and DDRAM','SKIPPED');
INSERT INTO "steps" VALUES(4,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(4,1,'address','PASS');
INSERT INTO "steps" VALUES(4,2,'start-up','PASS');
INSERT INTO "steps" VALUES(4,3,'instructions','PASS');
INSERT INTO "steps" VALUES(4,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(5,0,'power','PASS');
INSERT INTO "steps" VALUES(5,1,'I2C lines','PASS');
INSERT INTO "steps" VALUES(5,2,'address','PASS');
INSERT INTO "steps" VALUES(5,3,'start-up','PASS');
INSERT INTO "steps" VALUES(5,4,'instructions','PASS');
INSERT INTO "steps" VALUES(5,5,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(5,6,'readings','PASS');
INSERT INTO "steps" VALUES(6,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(6,1,'address','ERROR');
INSERT INTO "steps" VALUES(6,2,'start-up','SKIPPED');
INSERT INTO "steps" VALUES(6,3,'instructions','SKIPPED');
INSERT INTO "steps" VALUES(6,4,'CGRAM and DDRAM','SKIPPED');
INSERT INTO "steps" VALUES(7,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(7,1,'address','PASS');
INSERT INTO "steps" VALUES(7,2,'start-up','PASS');
INSERT INTO "steps" VALUES(7,3,'instructions','PASS');
INSERT INTO "steps" VALUES(7,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(8,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(8,1,'address','PASS');
INSERT INTO "steps" VALUES(8,2,'start-up','PASS');
INSERT INTO "steps" VALUES(8,3,'instructions','PASS');
INSERT INTO "steps" VALUES(8,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(9,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(9,1,'address','PASS');
INSERT INTO "steps" VALUES(9,2,'start-up','PASS');
INSERT INTO "steps" VALUES(9,3,'instructions','PASS');
INSERT INTO "steps" VALUES(9,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(10,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(10,1,'address','PASS');
INSERT INTO "steps" VALUES(10,2,'start-up','PASS');
INSERT INTO "steps" VALUES(10,3,'instructions','PASS');
INSERT INTO "steps" VALUES(10,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(11,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(11,1,'address','PASS');
INSERT INTO "steps" VALUES(11,2,'start-up','PASS');
INSERT INTO "steps" VALUES(11,3,'instructions','PASS');
INSERT INTO "steps" VALUES(11,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(12,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(12,1,'address','PASS');
INSERT INTO "steps" VALUES(12,2,'start-up','PASS');
INSERT INTO "steps" VALUES(12,3,'instructions','PASS');
INSERT INTO "steps" VALUES(12,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(13,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(13,1,'address','PASS');
INSERT INTO "steps" VALUES(13,2,'start-up','NG');
INSERT INTO "steps" VALUES(13,3,'instructions','SKIPPED');
INSERT INTO "steps" VALUES(13,4,'CGRAM and DDRAM','SKIPPED');
INSERT INTO "steps" VALUES(14,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(14,1,'address','PASS');
INSERT INTO "steps" VALUES(14,2,'start-up','PASS');
INSERT INTO "steps" VALUES(14,3,'instructions','PASS');
INSERT INTO "steps" VALUES(14,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(15,0,'presence','PASS');
INSERT INTO "steps" VALUES(15,1,'data lines','PASS');
INSERT INTO "steps" VALUES(15,2,'selects','PASS');
INSERT INTO "steps" VALUES(15,3,'busy time','PASS');
INSERT INTO "steps" VALUES(15,4,'reset','PASS');
INSERT INTO "steps" VALUES(15,5,'addressing','PASS');
INSERT INTO "steps" VALUES(15,6,'RAM','PASS');
INSERT INTO "steps" VALUES(15,7,'display on/off','PASS');
INSERT INTO "steps" VALUES(15,8,'start line','PASS');
INSERT INTO "steps" VALUES(15,9,'patterns','PASS');
INSERT INTO "steps" VALUES(16,0,'power','PASS');
INSERT INTO "steps" VALUES(16,1,'presence','PASS');
INSERT INTO "steps" VALUES(16,2,'data lines','PASS');
INSERT INTO "steps" VALUES(16,3,'selects','PASS');
INSERT INTO "steps" VALUES(16,4,'busy time','PASS');
INSERT INTO "steps" VALUES(16,5,'reset','PASS');
INSERT INTO "steps" VALUES(16,6,'addressing','PASS');
INSERT INTO "steps" VALUES(16,7,'RAM','PASS');
INSERT INTO "steps" VALUES(16,8,'display on/off','PASS');
INSERT INTO "steps" VALUES(16,9,'start line','PASS');
INSERT INTO "steps" VALUES(16,10,'patterns','PASS');
INSERT INTO "steps" VALUES(16,11,'readings','PASS');
INSERT INTO "steps" VALUES(16,12,'touch panel','PASS');
INSERT INTO "steps" VALUES(17,0,'presence','PASS');
INSERT INTO "steps" VALUES(17,1,'data lines','PASS');
INSERT INTO "steps" VALUES(17,2,'selects','PASS');
INSERT INTO "steps" VALUES(17,3,'busy time','PASS');
INSERT INTO "steps" VALUES(17,4,'reset','PASS');
INSERT INTO "steps" VALUES(17,5,'addressing','PASS');
INSERT INTO "steps" VALUES(17,6,'RAM','NG');
INSERT INTO "steps" VALUES(17,7,'display on/off','SKIPPED');
INSERT INTO "steps" VALUES(17,8,'start line','SKIPPED');
INSERT INTO "steps" VALUES(17,9,'patterns','SKIPPED');
INSERT INTO "steps" VALUES(18,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(18,1,'address','PASS');
INSERT INTO "steps" VALUES(18,2,'start-up','PASS');
INSERT INTO "steps" VALUES(18,3,'instructions','PASS');
INSERT INTO "steps" VALUES(18,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(19,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(19,1,'address','PASS');
INSERT INTO "steps" VALUES(19,2,'start-up','PASS');
INSERT INTO "steps" VALUES(19,3,'instructions','PASS');
INSERT INTO "steps" VALUES(19,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(20,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(20,1,'address','PASS');
INSERT INTO "steps" VALUES(20,2,'start-up','PASS');
INSERT INTO "steps" VALUES(20,3,'instructions','PASS');
INSERT INTO "steps" VALUES(20,4,'CGRAM and DDRAM','PASS');
INSERT INTO "steps" VALUES(21,0,'I2C lines','PASS');
INSERT INTO "steps" VALUES(21,1,'address','PASS');
INSERT INTO "steps" VALUES(21,2,'start-up','PASS');
INSERT INTO "steps" VALUES(21,3,'instructions','PASS');
INSERT INTO "steps" VALUES(21,4,'CGRAM and DDRAM','PASS');
CREATE TABLE suspects (
    run_id INTEGER PRIMARY KEY REFERENCES results
) STRICT;
INSERT INTO "suspects" VALUES(2);
INSERT INTO "suspects" VALUES(6);
INSERT INTO "suspects" VALUES(13);
CREATE TABLE switch_events (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    supplier TEXT NOT NULL,
    supplier_key TEXT NOT NULL,
    part TEXT NOT NULL,
    class TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    event TEXT NOT NULL,
    severity TEXT NOT NULL,
    inspected INTEGER NOT NULL,
    defectives INTEGER NOT NULL,
    lot_id INTEGER REFERENCES lots, -- NULL for a decision
    reason TEXT
) STRICT;
INSERT INTO "switch_events" VALUES(1,'40ec6afb-497e-4d83-89ed-2ea983c07c61','station-1','2026-12-25T00:20:31.639Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','normal',4,1,1,NULL);
INSERT INTO "switch_events" VALUES(2,'11a29a30-1355-4b5e-a6fe-e36873809061','station-1','2026-12-25T00:20:31.639Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'rejected','normal',4,1,1,NULL);
INSERT INTO "switch_events" VALUES(3,'52f61df9-ed1d-4413-9c14-f17f14c532de','station-1','2026-12-25T00:20:36.353Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','normal',1,1,3,NULL);
INSERT INTO "switch_events" VALUES(4,'41f0ab5f-f85c-42e0-abd2-9cba227f645f','station-1','2026-12-25T00:20:36.353Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,3,NULL);
INSERT INTO "switch_events" VALUES(5,'120abed7-1d48-467b-aa7e-04cd23dabb95','station-1','2026-12-25T00:20:37.095Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','tightened',1,1,4,NULL);
INSERT INTO "switch_events" VALUES(6,'9d7c02d3-465d-4a87-803e-09e048292697','station-1','2026-12-25T00:20:37.095Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,4,NULL);
INSERT INTO "switch_events" VALUES(7,'9a850dd7-ae65-4a2f-b221-e8f829b43642','station-1','2026-12-25T00:20:38.062Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','tightened',1,1,5,NULL);
INSERT INTO "switch_events" VALUES(8,'1280482d-10ba-40cc-9c59-1f7dc3327853','station-1','2026-12-25T00:20:38.062Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,5,NULL);
INSERT INTO "switch_events" VALUES(9,'34689f5a-ff76-4719-a457-86ee26231f59','station-1','2026-12-25T00:20:38.956Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','tightened',1,1,6,NULL);
INSERT INTO "switch_events" VALUES(10,'f8d8887c-004b-4f70-95d0-bdad06264cb0','station-1','2026-12-25T00:20:38.956Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,6,NULL);
INSERT INTO "switch_events" VALUES(11,'8c3db999-4b1a-4f6f-b56a-5fe0ccd7bbef','station-1','2026-12-25T00:20:39.513Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','tightened',1,1,7,NULL);
INSERT INTO "switch_events" VALUES(12,'c930c924-467b-4e3d-af71-6676a0fbba0c','station-1','2026-12-25T00:20:39.513Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,7,NULL);
INSERT INTO "switch_events" VALUES(13,'2dfdcb37-b004-4bfd-8b85-4cd76c60b0b6','station-1','2026-12-25T00:20:40.151Z','root','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'rejected','tightened',1,1,8,NULL);
INSERT INTO "switch_events" VALUES(14,'53caccaa-ade7-4ea9-a89b-d59ef39309ae','station-1','2026-12-25T00:20:40.151Z','root','曜凌光電','曜凌光電','RX2402A-FHW','minor',1,'unfinished','normal',1,0,8,NULL);
INSERT INTO "switch_events" VALUES(15,'abda42a2-16c7-4e07-bbcb-cc45405d1974','station-1','2026-12-25T00:20:40.365Z','林美','曜凌光電','曜凌光電','RX2402A-FHW','major',1,'resume','discontinued',0,0,NULL,'looked again');
CREATE TABLE touch_presses (
    test_id INTEGER NOT NULL REFERENCES touch_tests,
    position INTEGER NOT NULL,
    dot_column INTEGER NOT NULL, -- of the target
    dot_row INTEGER NOT NULL,
    x_counts INTEGER NOT NULL, -- from 0 at the lead X2 to 4095 at X1
    y_counts INTEGER NOT NULL,
    chatter_ms REAL, -- NULL if it could not be timed
    PRIMARY KEY (test_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO "touch_presses" VALUES(1,0,4,4,449,570,2.1);
INSERT INTO "touch_presses" VALUES(1,1,64,4,2061,570,2.1);
INSERT INTO "touch_presses" VALUES(1,2,124,4,3674,570,2.1);
INSERT INTO "touch_presses" VALUES(1,3,94,18,2868,1322,2.1);
INSERT INTO "touch_presses" VALUES(1,4,34,18,1255,1322,2.1);
INSERT INTO "touch_presses" VALUES(1,5,4,32,449,2075,2.1);
INSERT INTO "touch_presses" VALUES(1,6,64,32,2061,2075,2.1);
INSERT INTO "touch_presses" VALUES(1,7,124,32,3674,2075,2.1);
INSERT INTO "touch_presses" VALUES(1,8,94,46,2868,2828,2.1);
INSERT INTO "touch_presses" VALUES(1,9,34,46,1255,2828,2.1);
INSERT INTO "touch_presses" VALUES(1,10,4,60,449,3580,2.1);
INSERT INTO "touch_presses" VALUES(1,11,64,60,2061,3580,2.1);
INSERT INTO "touch_presses" VALUES(1,12,124,60,3674,3580,2.1);
CREATE TABLE touch_tests (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    run_id INTEGER NOT NULL REFERENCES runs,
    passed INTEGER NOT NULL,
    faults INTEGER NOT NULL -- 1 swapped, 2 X mirrored, 4 Y mirrored, 8 not following the targets
) STRICT;
INSERT INTO "touch_tests" VALUES(1,'34c7c0bd-9286-4a04-854c-191c2e0b0921','station-1','2026-12-25T00:20:56.668Z','root',16,1,0);
CREATE TABLE units (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    serial TEXT NOT NULL,
    UNIQUE (serial, lot_id)
) STRICT;
INSERT INTO "units" VALUES(1,'ae5c9c16-9520-41a0-9ff4-f1e3b00e6cc9','station-1','2026-12-25T00:20:28.129Z',1,'A-001');
INSERT INTO "units" VALUES(2,'1ac0b6b9-1ea1-404c-a798-0ab06ba06000','station-1','2026-12-25T00:20:28.548Z',1,'A-002');
INSERT INTO "units" VALUES(3,'8fbc09cd-d141-4da8-b60c-95035c400eba','station-1','2026-12-25T00:20:29.463Z',1,'A-003');
INSERT INTO "units" VALUES(4,'00fc59a3-6d1d-4295-b5c5-f84d99924eb5','station-1','2026-12-25T00:20:30.093Z',1,'A-004');
INSERT INTO "units" VALUES(5,'d1877266-bb98-46d0-8ec1-81ac096a4379','station-1','2026-12-25T00:20:35.229Z',2,'B-001');
INSERT INTO "units" VALUES(6,'67ee9614-df1e-4c0c-865b-eaf193a7cef7','station-1','2026-12-25T00:20:35.337Z',2,'B-002');
INSERT INTO "units" VALUES(7,'4bec0b29-e22b-49de-824b-7b61ae79f49b','station-1','2026-12-25T00:20:36.042Z',3,'R-001');
INSERT INTO "units" VALUES(8,'06ff190b-ec14-48f6-ac10-1dbe66a1318a','station-1','2026-12-25T00:20:36.782Z',4,'R-001');
INSERT INTO "units" VALUES(9,'b6dfdd3e-33f1-4a59-a5da-22f9b263b4d9','station-1','2026-12-25T00:20:37.746Z',5,'R-001');
INSERT INTO "units" VALUES(10,'7cae214a-4bfa-4e54-ace0-e443736b3cc3','station-1','2026-12-25T00:20:38.666Z',6,'R-001');
INSERT INTO "units" VALUES(11,'92411967-c7f7-48f4-91d5-7679965322fb','station-1','2026-12-25T00:20:39.268Z',7,'R-001');
INSERT INTO "units" VALUES(12,'d0db85b9-85a8-4bed-ac97-8424c548f96e','station-1','2026-12-25T00:20:39.916Z',8,'R-001');
INSERT INTO "units" VALUES(13,'180b36cb-ade6-4430-89d4-39cac67dd21f','station-1','2026-12-25T00:20:40.758Z',9,'C-001');
INSERT INTO "units" VALUES(14,'ec7eb1bc-258d-4eac-b21e-4037035907ac','station-1','2026-12-25T00:20:43.257Z',10,'007');
INSERT INTO "units" VALUES(15,'2db2b87d-0a5e-4657-9684-a31ae8147359','station-1','2026-12-25T00:20:56.981Z',10,'008');
CREATE TABLE voids (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL
) STRICT;
INSERT INTO "voids" VALUES(2,'97615d8b-c810-44da-9f8e-09146ba99729','station-1','2026-12-25T00:20:29.041Z','root','fixture fault: the reference module failed too, in run 3');
INSERT INTO "voids" VALUES(13,'6f6355c8-ae03-4da2-89e6-1188dbfe5b60','station-1','2026-12-25T00:20:41.335Z','林美','looked again');
CREATE TABLE withdrawals (
    finding_id INTEGER PRIMARY KEY REFERENCES findings,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL
) STRICT;
INSERT INTO "withdrawals" VALUES(4,'48141851-7a70-4b9c-8a49-fe03797a8837','station-1','2026-12-25T00:20:30.795Z','林美','looked again');
CREATE INDEX runs_by_unit ON runs (unit_id) WHERE unit_id IS NOT NULL;
CREATE INDEX runs_by_serial ON runs (serial);
CREATE INDEX reference_runs ON runs (part, at) WHERE purpose = 'reference';
CREATE INDEX units_by_lot ON units (lot_id);
CREATE INDEX units_by_number ON units (lot_id, ltrim(serial, '0'));
CREATE INDEX answers_by_unit ON answers (unit_id);
CREATE INDEX touch_tests_by_run ON touch_tests (run_id);
CREATE INDEX listings_by_unit ON listings (unit_id);
CREATE INDEX findings_by_unit ON findings (unit_id);
CREATE INDEX rulings_by_finding ON rulings (finding_id);
CREATE INDEX readings_by_unit ON readings (unit_id);
CREATE INDEX rohs_by_lot ON rohs (lot_id);
CREATE INDEX switch_events_by_key ON switch_events (supplier_key, part, class, simulated);
CREATE INDEX feedback_by_lot ON feedback (lot_id, line);
CREATE INDEX soak_events_in_order ON soak_events (soak_id);
CREATE INDEX soak_events_by_kind ON soak_events (soak_id, kind);
CREATE INDEX entries_by_qualification ON qualification_entries (qualification_id);
CREATE TRIGGER documents_no_update BEFORE update ON documents BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER documents_no_delete BEFORE delete ON documents BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER runs_no_update BEFORE update ON runs BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER runs_no_delete BEFORE delete ON runs BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER results_no_update BEFORE update ON results BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER results_no_delete BEFORE delete ON results BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER steps_no_update BEFORE update ON steps BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER steps_no_delete BEFORE delete ON steps BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER measurements_no_update BEFORE update ON measurements BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER measurements_no_delete BEFORE delete ON measurements BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER diagnoses_no_update BEFORE update ON diagnoses BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER diagnoses_no_delete BEFORE delete ON diagnoses BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER voids_no_update BEFORE update ON voids BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER voids_no_delete BEFORE delete ON voids BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER confirmations_no_update BEFORE update ON confirmations BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER confirmations_no_delete BEFORE delete ON confirmations BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER suspects_no_update BEFORE update ON suspects BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER suspects_no_delete BEFORE delete ON suspects BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER reference_checks_no_update BEFORE update ON reference_checks BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER reference_checks_no_delete BEFORE delete ON reference_checks BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER lots_no_update BEFORE update ON lots BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER lots_no_delete BEFORE delete ON lots BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER plans_no_update BEFORE update ON plans BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER plans_no_delete BEFORE delete ON plans BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER units_no_update BEFORE update ON units BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER units_no_delete BEFORE delete ON units BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER answers_no_update BEFORE update ON answers BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER answers_no_delete BEFORE delete ON answers BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER touch_tests_no_update BEFORE update ON touch_tests BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER touch_tests_no_delete BEFORE delete ON touch_tests BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER touch_presses_no_update BEFORE update ON touch_presses BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER touch_presses_no_delete BEFORE delete ON touch_presses BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER listings_no_update BEFORE update ON listings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER listings_no_delete BEFORE delete ON listings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER findings_no_update BEFORE update ON findings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER findings_no_delete BEFORE delete ON findings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER rulings_no_update BEFORE update ON rulings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER rulings_no_delete BEFORE delete ON rulings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER withdrawals_no_update BEFORE update ON withdrawals BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER withdrawals_no_delete BEFORE delete ON withdrawals BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER readings_no_update BEFORE update ON readings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER readings_no_delete BEFORE delete ON readings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER reading_withdrawals_no_update BEFORE update ON reading_withdrawals BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER reading_withdrawals_no_delete BEFORE delete ON reading_withdrawals BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER rohs_no_update BEFORE update ON rohs BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER rohs_no_delete BEFORE delete ON rohs BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closings_no_update BEFORE update ON closings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closings_no_delete BEFORE delete ON closings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closed_classes_no_update BEFORE update ON closed_classes BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closed_classes_no_delete BEFORE delete ON closed_classes BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closed_units_no_update BEFORE update ON closed_units BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER closed_units_no_delete BEFORE delete ON closed_units BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER switch_events_no_update BEFORE update ON switch_events BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER switch_events_no_delete BEFORE delete ON switch_events BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER feedback_no_update BEFORE update ON feedback BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER feedback_no_delete BEFORE delete ON feedback BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER feedback_sizes_no_update BEFORE update ON feedback_sizes BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER feedback_sizes_no_delete BEFORE delete ON feedback_sizes BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER soaks_no_update BEFORE update ON soaks BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER soaks_no_delete BEFORE delete ON soaks BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER soak_events_no_update BEFORE update ON soak_events BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER soak_events_no_delete BEFORE delete ON soak_events BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualifications_no_update BEFORE update ON qualifications BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualifications_no_delete BEFORE delete ON qualifications BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_entries_no_update BEFORE update ON qualification_entries BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_entries_no_delete BEFORE delete ON qualification_entries BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_conditions_no_update BEFORE update ON qualification_conditions BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_conditions_no_delete BEFORE delete ON qualification_conditions BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_findings_no_update BEFORE update ON qualification_findings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_findings_no_delete BEFORE delete ON qualification_findings BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_voids_no_update BEFORE update ON qualification_voids BEGIN SELECT raise(ABORT, 'records are only added to'); END;
CREATE TRIGGER qualification_voids_no_delete BEFORE delete ON qualification_voids BEGIN SELECT raise(ABORT, 'records are only added to'); END;
COMMIT;
