/* The command reference and the completion, written on standard output from the table of commands
 * while the program is built. */
#pragma once

#include "ui/cli/core/cli.h"

/* How a page is set. Texts mark what is typed with `backquotes`. */
typedef struct {
    void (*begin)(void);
    void (*heading)(const char *title);
    void (*paragraph)(const char *text);
    void (*command)(const LcmCommand *command);
    void (*begin_table)(const char *term_title, const char *text_title);
    void (*row)(const char *term, const char *text);
} LcmMarkup;

extern const LcmMarkup lcm_markup_man;
extern const LcmMarkup lcm_markup_markdown;

void lcm_reference_write_page(const LcmMarkup *markup);

/* The tables that completion.bash reads, then that script. Fails if values are listed for a
 * parameter that no command has. */
bool lcm_reference_write_completion(const char *script_path, GError **error);
