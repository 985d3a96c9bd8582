/* How the text of a header cell compares with the name of a column. */
#pragma once

typedef enum {
    LCM_HEADING_OTHER,
    LCM_HEADING_NEAR, /* misspelt, in another unit, or without its unit */
    LCM_HEADING_SAME, /* but for case, spaces and punctuation */
} LcmHeadingMatch;

LcmHeadingMatch lcm_heading_match(const char *heading, const char *name);
