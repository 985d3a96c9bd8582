/* The exact text of a profile, criteria or wiring file that was used. */
#pragma once

typedef struct {
    const char *name;
    const char *sha256;
    const char *text;
} LcmDocument;
