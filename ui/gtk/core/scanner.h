/* Tells a scanner's keys from a person's. A scanner is a keyboard that types a line very fast. The
 * answer keys are all keys that it never sends, so only text and Enter need telling apart. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    GString *typed;    /* outside any field */
    GString *burst;    /* the latest keys that came fast enough to be a scan */
    GString *recent;   /* the keys since the last long pause */
    uint32_t last_ms;  /* the time of the latest key */
    uint32_t ended_ms; /* of the latest line's end */
    char *field_text;  /* of the focused field, before those */
} LcmScanner;

typedef enum {
    LCM_INPUT_PASS_ON, /* to the focused field */
    LCM_INPUT_TAKEN,
    LCM_INPUT_COMMAND, /* a key that no scanner sends */
    LCM_INPUT_SCAN,
    LCM_INPUT_TYPED, /* a line that a person typed outside any field */
} LcmInput;

void lcm_scanner_init(LcmScanner *scanner);
void lcm_scanner_clear(LcmScanner *scanner);

/* `field` has the focus, or is NULL; a scan is taken out of it again. With the last two results
 * `line` is set, and the caller frees it. */
LcmInput lcm_scanner_take(LcmScanner *scanner, const GdkEventKey *event, GtkEntry *field,
                          char **line);
