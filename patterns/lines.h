/* Words that expose a stuck or shorted line of a bus, and the reading of what came back. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
    LCM_MAX_LINES = 16,
};

/* All low, all high, each line high alone and each line low alone; then the same again. */
uint16_t lcm_lines_get_word(unsigned n_lines, size_t index);

static inline size_t lcm_lines_count_words(unsigned n_lines)
{
    return 2 + 2 * (size_t)n_lines;
}

typedef struct {
    unsigned line;
    unsigned other;
} LcmLinePair;

/* With the bits of the two lines exchanged. They may be the same line. */
static inline uint8_t lcm_lines_exchange(unsigned byte, LcmLinePair pair)
{
    const unsigned differ = (byte >> pair.line ^ byte >> pair.other) & 1U;

    return (uint8_t)(byte ^ differ << pair.line ^ differ << pair.other);
}

typedef enum {
    LCM_LINE_STUCK_LOW,
    LCM_LINE_STUCK_HIGH,
    LCM_LINE_SHORTED,
    LCM_LINE_ERRATIC,
} LcmLineFaultKind;

typedef struct {
    LcmLineFaultKind kind;
    unsigned line;
    unsigned other; /* the higher line of a short */
} LcmLineFault;

typedef struct {
    LcmLineFault faults[LCM_MAX_LINES];
    unsigned n_faults;
    unsigned n_bad_lines;
} LcmLineFaults;

/* Explains `read` as the words `written` through faulty lines. A line that is wrong in no more than
 * `n_tolerated` words is taken as good: those are the memory's faults, not the bus's. */
LcmLineFaults lcm_lines_explain(const uint16_t *written, const uint16_t *read, size_t n_words,
                                unsigned n_lines, size_t n_tolerated);
