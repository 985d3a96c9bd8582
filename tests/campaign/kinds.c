#include "tests/campaign/kinds.h"

#define CORNER                                                                                     \
    "seed={z:1-1000000} command-time={z:50|50|90|150|150|300|550|550} bus-hold={z:500-50000}"
#define CHIP "{c:CS1|CS2}"
#define CELL CHIP ":{p:0-7}:{y:0-63}:{b:0-7}"

// clang-format off
#define ADAPTER_KINDS                                                                              \
    {BENCH, ERROR, "empty", NULL},                                                                 \
    {BENCH, ERROR | SPARED, "unplug={n:1-C}", NULL},                                               \
    {BENCH, ERROR | SPARED, "stall={n:1-C}", NULL},                                                \
    {BENCH, ERROR | SPARED, "lose-reply={n:1-R}", NULL},                                           \
    {BENCH, ERROR | SPARED, "extra-reply={n:1-R}", NULL}

#define DATA_LINE_KINDS                                                                            \
    {BAD, NG, "stuck=DB{a:0-7}:{v:0-1}", "DB{a} stuck {v?low|high}"},                              \
    {BAD, NG, "short=DB{a:0-6}:DB{b:a-7}:{m:and|or}", "DB{a} shorted to DB{b}"},                   \
    {BAD, NG, "open=DB{a:0-7}", "DB{a} "},                                                         \
    {WIRE, PIN_NG | ERROR, "fixture-stuck=DB{a:0-7}:{v:0-1}", NULL},                               \
    {WIRE, PIN_NG | ERROR, "fixture-short=DB{a:0-6}:DB{b:a-7}:{m:and|or}", NULL}

#define GAP "{t:0-L}.{u:0-9}:{f:0.05|0.3|1|5|20|20|100|400}"
#define GAPS "{t:0-L}:{f:1|5|20}:{e:50-400}"
#define LOST "contact-lost|no-module|failure-not-repeated"
#define MISHAP "{m:contact|power-loss}="
#define NOISE "noise=DB{n:0-7}:{r:300|1000|5000|20000|100000}"

/* For a module whose RAM can be read. `cell` draws a place, which the diagnosis gives as `named`. */
#define UNSTEADY_KINDS(cell, named, pulse_ns)                                                      \
    {GOOD, PASS, "wake={n:1-100}", NULL},                                                          \
    {BAD, NG | ONCE | HIDDEN, "weak-cell=" cell ":{*:2|4|10|30|100|1000}", named},                 \
    {BAD, NG, "leaky-cell=" cell ":{v:0-1}:{n:1-100}", named},                                     \
    {BAD, NG | ERROR, "{k:cell|transition}=" cell ":{v:0-1} " NOISE, NULL},                        \
    {BAD, NG | ERROR, "{k:cell|transition}=" cell ":{v:0-1} " MISHAP GAP, NULL},                   \
    {BENCH, ERROR | ONCE | HIDDEN, "noise=DB{a:0-7}:{*:100|5000|100000|1000000|10000000}",         \
     "DB{a}|failure-not-repeated|wrong-bit-once"},                                                 \
    {BENCH, ERROR | ONCE | HIDDEN, MISHAP GAP, LOST},                                              \
    {BENCH, ERROR, "crossed=DB{a:0-6}:DB{b:a-7}", "lines-exchanged"},                              \
    {BENCH, ERROR | SHOWN, "short-writes=" pulse_ns, NULL}

/* What need not be tried again behind an instrumented fixture's switches. */
#define RARER_KINDS(cell, named, control_lines, setup_ns)                                          \
    {BAD, NG | HIDDEN, "leaky-cell=" cell ":{v:0-1}:{*:100|150|200|500|2000}", named},             \
    {BAD, NG | ERROR, "leaky-cell=" cell ":{v:0-1}:{n:1-100} contact=" GAP, NULL},                 \
    {BAD, NG | ERROR, "cell=" cell ":{v:0-1} one-flip={n:1-R}", NULL},                             \
    {BENCH, ERROR | ONCE | HIDDEN, "one-flip={n:1-R}", "wrong-bit-once"},                          \
    {BENCH, ERROR | ONCE | HIDDEN, "noise={l:" control_lines "}:{r:1000|20000|500000}", NULL},     \
    {BENCH, ERROR | ONCE | HIDDEN, "contact=" GAPS, LOST},                                         \
    {BENCH, ERROR | SHOWN, "setup=" setup_ns, NULL},                                               \
    {BENCH, ERROR | PASS, "exchange={t:0-L}", NULL}

#define CELL_NAMED "{c} chip, page {p}, column {y}, bit {b}"
#define CELL_OR_DOT CELL_NAMED "|x {=64c+y}, y {=8p+b} "

static const Kind nt7108_kinds[] = {
    UNSTEADY_KINDS(CELL, CELL_OR_DOT, "{n:460-1000}"),
    RARER_KINDS(CELL, CELL_OR_DOT, "E|RW|DI|CS1|CS2", "{n:150-600}"),
    {BENCH, ERROR | ONCE | HIDDEN, "deaf=" CHIP ":" GAP, LOST},
    {BENCH, ERROR | ONCE | HIDDEN, "deaf=" CHIP ":" GAPS, LOST},
    {BENCH, ERROR | ONCE | HIDDEN, "deaf=" CHIP ":{t:100-L}:{f:900|2000|100000}", LOST},
    {BAD, NG | ERROR, "cell=" CELL ":{v:0-1} deaf={c}:" GAP, NULL},
    {WIRE, NG | ERROR, "crossed={k:E|RW|DI}:{l:RST|CS1|CS2|DB0|DB7}", NULL},
    {WIRE, NG | ERROR, "crossed={l:E:RW|E:DI|RW:DI}", NULL},
    {GLASS, PASS, "crossed=CS1:CS2", NULL},
    {GOOD, PASS, "reset-time={n:1-50000}", NULL},
    {GOOD, PASS, "reset-clears-ram", NULL},
    {GOOD, PASS, "busy-hidden", NULL},
    {GOOD, PASS, "clock={n:3-19}.{m:0-9}", NULL},
    ADAPTER_KINDS,
    {BENCH, ERROR | SPARED, "pull-out={n:1-C}", NULL},
    DATA_LINE_KINDS,
    {BAD, NG, "dead=" CHIP, "no answer from the {c} chip"},
    {BAD, NG, "short=CS1:CS2:{m:and|or}", "CS1 shorted to CS2"},
    {BAD, NG, "stuck=" CHIP ":{v:0-1}", "{c}"},
    {BAD, NG, "stuck=RST:{v:0-1}", "RST"},
    {BAD, NG, "stuck=DI:{v:0-1}", "D/I stuck {v?low|high}"},
    {BAD, NG | ERROR, "stuck={l:E|RW}:{v:0-1}", NULL},
    {BAD, NG, "opposite-polarity", "1.7: opposite select polarity"},
    {BAD, NG, "stuck-busy=" CHIP, "{c} chip is stuck busy"},
    {BAD, NG, "clock={n:24-200}", "busy for more than 60 us"},
    {BAD, NG, "no-reset=" CHIP, "RST has no effect on the {c} chip"},
    {BAD, NG, "display-stuck=" CHIP ":{v:on|off}", "{c} chip"},
    {BAD, NG, "display-off-clears-ram=" CHIP, "{c} chip: RAM changes"},
    {BAD, NG, "start-line-corrupts-ram=" CHIP, "{c} chip: setting the start line"},
    {BAD, NG, "no-write-increment=" CHIP, "{c} chip: Y does not advance after a write"},
    {BAD, NG, "no-read-increment=" CHIP, "{c} chip: Y does not advance after a read"},
    {BAD, NG, "no-wrap=" CHIP, "{c} chip: Y does not wrap"},
    {BAD, NG, "no-dummy-read=" CHIP, "{c} chip: data comes one read early"},
    {BAD, NG, "page-bit=" CHIP ":{b:0-2}:{v:0-1}", "{c} chip: page address bit {b}"},
    {BAD, NG, "column-bit=" CHIP ":{b:0-5}:{v:0-1}", "{c} chip: column address bit {b}"},
    {BAD, NG, "cell=" CELL ":{v:0-1}", CELL_NAMED " reads {v}"},
    {BAD, NG, "transition=" CELL ":{v:0-1}", CELL_NAMED},
    {BAD, NG, "coupling=" CHIP ":{q:0-7}:{x:0-62}:{a:0-7}:{p:0-7}:{y:x-63}:{b:0-7}", CELL_NAMED},
    {BAD, NG, "coupling=" CHIP ":{p:0-7}:{y:0-63}:{a:0-6}:{p}:{y}:{b:a-7}", CELL_NAMED},
    {BAD, NG, "{b=0-6}{a=b-7}coupling=" CHIP ":{p:0-7}:{y:0-63}:{a}:{p}:{y}:{b}", CELL_NAMED},
    {BAD, NG, "{y=0-62}coupling=" CHIP ":{q:0-7}:{x:y-63}:{a:0-7}:{p:0-7}:{y}:{b:0-7}", CELL_NAMED},
    {BAD, NG, "coupling=" CHIP ":{q:0-6}:{y:0-63}:{a:0-7}:{p:q-7}:{y}:{b:0-7}", CELL_NAMED},
    {BAD, NG, "alias=" CHIP ":{p:0-7}:{y:0-62}:{q:0-7}:{x:y-63}", "{c} chip, page {p}, column {y}"},
    {GLASS, PASS, "start-line-stuck=" CHIP, NULL},
    {GLASS, PASS, "missing-row={y:0-63}", NULL},
    {GLASS, PASS, "missing-column={x:0-127}", NULL},
    {GLASS, PASS, "missing-dot={x:0-127}:{y:0-63}", NULL},
};

#define PIXEL "{x:0-319}:{y:0-239}:{b:0-23}"
#define PIXEL_NAMED                                                                                \
    "column {x}, row {y}, bit "                                                                    \
    "{b?B0|B1|B2|B3|B4|B5|B6|B7|G0|G1|G2|G3|G4|G5|G6|G7|R0|R1|R2|R3|R4|R5|R6|R7}"
#define PIXEL_OR_DOT PIXEL_NAMED "|x {x}, y {y} "

static const Kind ssd1963_kinds[] = {
    UNSTEADY_KINDS(PIXEL, PIXEL_OR_DOT, "{n:20-120}"),
    RARER_KINDS(PIXEL, PIXEL_OR_DOT, "WR|RD|RS|CS", "{n:5-120}"),
    {WIRE, NG | ERROR, "crossed={l:WR:RD|WR:RS|RD:RS|RS:CS|RD:CS|RES:CS|RES:RD}", NULL},
    {GOOD, PASS, "long-bursts={n:1000-20000}", NULL},
    {GOOD, WARNED, "short-divider", NULL},
    {GOOD, WARNED, "window-wraps", NULL},
    {GOOD, PASS, "revision={n:1-9}", NULL},
    {GOOD, PASS, "odd-defaults", NULL},
    {GOOD, PASS, "other-readings", NULL},
    {GOOD, PASS, "crystal={n:8-10}", NULL},
    ADAPTER_KINDS,
    {BENCH, ERROR | SPARED, "pull-out={n:1-C}", NULL},
    DATA_LINE_KINDS,
    {BAD, NG | ERROR, "stuck={l:WR|RD|RS|CS}:{v:0-1}", NULL},
    {BAD, NG | ERROR, "stuck=RES:0", NULL},
    {BAD, NG, "{f:no-reset|stuck=RES:1|open=RES}", "RES has no effect"},
    {BAD, NG, "supplier={n:344-65535}", "supplier"},
    {BAD, NG, "product={n:98-255}", "product"},
    {BAD, NG, "no-lock", "PLL does not lock"},
    {BAD, NG, "no-soft-reset", "soft_reset"},
    {BAD, NG, "no-wake", "deep sleep"},
    {BAD, NG, "scan-stopped", "scan line"},
    {BAD, NG, "ignore={o:01|10|11|12|13|20|21|26|28|29|34|35|36|38|39|E5}", "({o})"},
    {BAD, NG, "ignore={o:B0|B4|B6|B8|BC|BE|C0|C2|C4|C6|C8|CA|CC|CE|D0|D4|E2|E6|F0}", "({o})"},
    {BAD, NG, "ignore={o:2A|2B|2C|2E|3C|3E}", "{o}"},
    {BAD, NG, "register-bit={o:B4|B6|BC|BE|C8|CA|CC|CE|D4|E6}:1:{b:0-7}:{v:0-1}",
     "({o}), byte 2, bit {b} reads {v}"},
    {BAD, NG, "cell=" PIXEL ":{v:0-1}", PIXEL_NAMED " reads {v}"},
    {BAD, NG, "transition=" PIXEL ":{v:0-1}", PIXEL_NAMED},
    {BAD, NG, "row-bit={b:0-7}:{v:0-1}", "row address bit {b}"},
    {BAD, NG, "column-bit={b:0-8}:{v:0-1}", "column address bit {b}"},
    {BAD, NG, "fill-order={b:5-7}", "fill order"},
    {GLASS, PASS, "ignore={o:30|37}", NULL},
    {GLASS, PASS, "stuck={l:RL|UD}:{v:0-1}", NULL},
    {GLASS, PASS, "effect-stuck={e:scroll|partial|invert|idle}", NULL},
    {GLASS, PASS, "missing-row={y:0-239}", NULL},
    {GLASS, PASS, "missing-column={x:0-319}", NULL},
    {GLASS, PASS, "bright-dot={x:0-959}:{y:0-239}", NULL},
    {GLASS, PASS, "dark-dot={x:0-959}:{y:0-239}", NULL},
};

#define VISIBLE_CELL "{h:0|4}{l:0|1|2|3|4|5|6|7|8|9|A|B|C|D|E|F}"

/* It cannot be read, so only its acknowledges can show that anything went wrong. */
#define UNSTEADY_I2C_KINDS                                                                         \
    {GOOD, PASS, "wake={n:1-100}", NULL},                                                          \
    {GOOD, PASS, "ack-limit={n:100-400}", NULL},                                                   \
    {BENCH, ERROR | WARNED, "ack-limit={n:50-95}", NULL},                                          \
    {BENCH, ERROR | WARNED | HIDDEN, "flaky-ack={*:100|1000|10000|100000}", NULL},                 \
    {BENCH, ERROR | WARNED | HIDDEN, "noise=SDA:{*:100|1000|10000|100000}", NULL},                 \
    {BAD, NG | ERROR, "nack-op={o:01|0F|30|80} noise=SDA:{r:1000|10000}", NULL},                   \
    {BAD, NG | ERROR, "nack-op={o:01|0F|30|80} " MISHAP GAP, NULL},                                \
    {WIRE, NG | ERROR, "crossed={l:SDA:SCL|SDA:XRESET|SCL:XRESET}", NULL}

static const Kind rw1062_kinds[] = {
    UNSTEADY_I2C_KINDS,
    {BENCH, ERROR | WARNED | HIDDEN, "one-flip={n:1-R}", NULL},
    {BENCH, ERROR | WARNED | HIDDEN, MISHAP GAP, NULL},
    {BENCH, ERROR | WARNED | HIDDEN, "contact=" GAPS, NULL},
    {BENCH, ERROR | PASS, "exchange={t:0-L}", NULL},
    {GOOD, PASS, "address={a:3C|3D|3E|3F}", NULL},
    {GOOD, PASS, "nack-once={n:1-1800}", NULL},
    ADAPTER_KINDS,
    {BENCH, ERROR | SPARED, "pull-out={n:1-C}", NULL},
    {WIRE, PIN_NG | ERROR, "fixture-stuck={l:SDA|SCL}:{v:0-1}", NULL},
    {BAD, NG | ERROR, "stuck={l:SDA|SCL}:{v:0-1}", "{l} stuck {v?low|high}"},
    {BAD, NG | ERROR, "short=SDA:SCL", "SDA shorted to SCL"},
    {BAD, NG | ERROR, "{f:open=SDA|open=SCL|stuck=XRESET:0}", NULL},
    {BAD, NG, "nack-after={n:1-1650}", "acknowledg"},
    {BAD, NG, "nack-data", "no acknowledge"},
    {BAD, NG, "nack-op={o:01|02|05|07|0B|0F|10|1C|30|34|40|7F|80|A7|C0|E7}", "instruction {o}"},
    {BAD, NG, "jam-sda={n:1-1650}", "SDA stuck low"},
    {GLASS, PASS, "{f:no-reset|stuck=XRESET:1}", NULL},
    {GLASS, PASS, "ignore={w:clear|home|entry-mode|cursor|blink|display-off}", NULL},
    {GLASS, PASS, "ignore={w:cursor-shift|display-shift|cgram-address|ddram-address|power}", NULL},
    {GLASS, PASS, "ddram-bit=" VISIBLE_CELL ":{b:0-6}:{v:0-1}", NULL},
    {GLASS, PASS, "cgram-bit={h:0-3}{l:0-9}:{b:0-4}:{v:0-1}", NULL},
    {GLASS, PASS, "missing-row={y:0-15}", NULL},
    {GLASS, PASS, "missing-column={x:0-119}", NULL},
    {GLASS, PASS, "missing-dot={x:0-119}:{y:0-15}", NULL},
};

#define INSTRUMENTED_KINDS                                                                         \
    {GOOD, PASS, "slow-instruments", NULL},                                                        \
    ADAPTER_KINDS,                                                                                 \
    {BENCH, ERROR, "absent={c:expander|logic|backlight}", "does not answer"},                      \
    {BENCH, ERROR | HIDDEN, "absent-after={c:logic|backlight}:{n:1-60}", NULL},                    \
    {BENCH, ERROR | HIDDEN, "absent-after=expander:{n:1-40}", NULL},                               \
    {BENCH, ERROR, "{f:wrong-chip|hung}={c:logic|backlight}", "does not act"},                     \
    {BENCH, ERROR, "expander-reset={t:1-T}", NULL},                                                \
    {BENCH, ERROR, "supply-v={v:0.5|1.8|2.5|6|9}", "logic supply"},                                \
    {BENCH, ERROR, "supply-sag={t:1-T}:{v:0.5|1.8|2.5}", NULL},                                    \
    {BENCH, ERROR, "backlight-supply-v={v:1|2.8|3.2|5|8}", "backlight supply"},                    \
    {BENCH, ERROR, "{f:sda-low|lid=open|switch-stuck=POWER|switch-stuck=POWER:off}", NULL},        \
    {WIRE, PIN_NG | ERROR, "{f:socket-short|switch-stuck=BACKLIGHT:off}", NULL},                   \
    {BAD, NG, "supply-short", "short circuit"},                                                    \
    {BAD, NG, "supply-short-after={t:1-T}", "short circuit"},                                      \
    {BAD, NG, "backlight-open", "backlight is open"},                                              \
    {BAD, NG, "backlight-short", "backlight is shorted"}

static const Kind nt7108_instrumented_kinds[] = {
    UNSTEADY_KINDS(CELL, CELL_OR_DOT, "{n:460-1000}"),
    {BENCH, ERROR | ONCE | HIDDEN, "deaf=" CHIP ":" GAP, LOST},
    INSTRUMENTED_KINDS,
    {GOOD, PASS, "logic-ma={n:3-4}.{m:1-9} backlight-ma={b:44-59}", NULL},
    {GOOD, PASS, "negative-v=-{v:2-12} contrast-v={c:6-9}", NULL},
    {GOOD, PASS, "reset-time={n:1-50000}", NULL},
    {BENCH, ERROR, "{f:absent=adc|hung=adc|rail-v=2|rail-v=3}", NULL},
    {BENCH, ERROR | WARNED, "divider-open=lcd", NULL},
    {WIRE, PIN_NG | ERROR, "divider-open=negative", NULL},
    {BAD, NG, "logic-ma={n:5-40}.{m:1-9}", "1.5: Logic supply current"},
    {BAD, NG, "logic-ma={n:0-2}.{m:1-9}", "1.5: Logic supply current"},
    {BAD, NG, "backlight-ma={n:10|30|42|61|75|90}", "8.3: Backlight current"},
    {BAD, NG, "no-negative", "1.4: there is no negative output"},
    {BAD, NG, "no-reset=" CHIP, "RST has no effect on the {c} chip"},
    {BAD, NG, "clock={n:24-200}", "busy for more than 60 us"},
    {BAD, NG, "cell=" CELL ":{v:0-1}", CELL_NAMED " reads {v}"},
    DATA_LINE_KINDS,
};

static const Kind touch_kinds[] = {
    {GOOD, PASS, "touch-ohm=X:{x:205-895} touch-ohm=Y:{y:205-895}", NULL},
    {GOOD, PASS, "touch-chatter={n:1-13} finger", NULL},
    {GOOD, PASS, "touch-bow={a:X|Y}:0.{n:1-9}", NULL},
    {BENCH, ERROR, "{f:absent=touch|hung=touch}", "TSC2007"},
    {BAD, NG, "touch-ohm={a:X|Y}:{n:905-3000}", "resistance, {a}"},
    {BAD, NG, "touch-ohm={a:X|Y}:{n:60-195}", "resistance, {a}"},
    {BAD, NG, "touch-open={a:X|Y}{n:1-2}", "{a}1 or {a}2 is open"},
    {BAD, NG, "touch-short={a:X|Y}1:{a}2", "{a}1 is shorted to {a}2"},
    {BAD, NG, "touch-short=X{n:1-2}:Y{m:1-2}", "X{n} is shorted to Y{m}"},
    {BAD, NG, "touch-stuck", "nothing pressed"},
    {PRESSED, PASS | NG, "touch-chatter={n:17-60}", NULL},
    {PRESSED, PASS | NG, "touch-bow={a:X|Y}:{n:4-10}", NULL},
    {PRESSED, PASS | WARNED, "touch-swap", NULL},
    {PRESSED, PASS | WARNED, "touch-mirror={a:X|Y}", NULL},
};

static const Kind ssd1963_instrumented_kinds[] = {
    UNSTEADY_KINDS(PIXEL, PIXEL_OR_DOT, "{n:20-120}"),
    INSTRUMENTED_KINDS,
    {GOOD, PASS, "backlight-v={v:8-10}.{w:0-9} backlight-supply-ma={b:120-160}", NULL},
    {BAD, NG, "{f:no-reset|stuck=RES:1}", "RES has no effect"},
    {BAD, NG, "cell=" PIXEL ":{v:0-1}", PIXEL_NAMED " reads {v}"},
    {GLASS, PASS, "stuck={l:RL|UD}:{v:0-1}", NULL},
};

static const Kind rw1062_instrumented_kinds[] = {
    UNSTEADY_I2C_KINDS,
    /* The simulator cannot tell the module's lost acknowledges from the instruments' traffic. */
    {BENCH, ERROR | PASS, MISHAP GAP, NULL},
    INSTRUMENTED_KINDS,
    {GOOD, PASS, "address={a:3C|3D|3E|3F} backlight-ma={b:20-59}", NULL},
    {BAD, NG, "backlight-ma={n:61-90}", "8.3: Backlight current"},
    {BAD, NG, "no-pump", "charge pump"},
    {BAD, NG, "stuck={l:SDA|SCL}:0", "{l} stuck low"},
    {BAD, NG, "jam-sda={n:1-1650}", "SDA stuck low"},
    {BAD, NG, "nack-after={n:1-1650}", "acknowledg"},
};

#define KINDS(list) .kinds = (list), .n_kinds = G_N_ELEMENTS(list)
#define NT7108_CORNER CORNER " clock={z:2.5|2.5|5|8|13|20|20}"

const Family families[] = {
    {"NT7108", "nt7108", "{z:RG12864B-BIW-V|AGM-12864A-201-T}", NULL, NT7108_CORNER,
     KINDS(nt7108_kinds), .weight = 8},
    {"SSD1963", "ssd1963", "RFC570B-EIW-DAN", NULL, CORNER " lock-time={z:1-100}",
     KINDS(ssd1963_kinds), .weight = 2},
    {"RW1062", "rw1062", "RX2402A-FHW", NULL, CORNER, KINDS(rw1062_kinds), .weight = 10},
    {"NT7108, instrumented", NULL, "RG12864B-BIW-V", "nt7108-instrumented", NT7108_CORNER,
     KINDS(nt7108_instrumented_kinds), .weight = 4},
    {"Touch panel", NULL, "AGM-12864A-201-T", "nt7108-instrumented", NT7108_CORNER,
     KINDS(touch_kinds), .weight = 3, .is_pressed = true},
    {"SSD1963, instrumented", NULL, "RFC570B-EIW-DAN", "ssd1963-instrumented", CORNER,
     KINDS(ssd1963_instrumented_kinds), .weight = 1},
    {"RW1062, instrumented", NULL, "RX2402A-FHW", "rw1062-instrumented", CORNER,
     KINDS(rw1062_instrumented_kinds), .weight = 8},
};
// clang-format on

const size_t n_families = G_N_ELEMENTS(families);
