/* Signals and keys, for the commands that have the pins in their hands. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* From the first call on, Ctrl-C, SIGTERM, SIGHUP and SIGQUIT fire this instead of ending the
 * program, so that it can leave the pins safe. It is never freed. */
GCancellable *lcm_terminal_catch_signals(void);

typedef enum {
    LCM_KEY_TIMEOUT = -1,
    LCM_KEY_END_OF_INPUT = -2,
    LCM_KEY_INTERRUPTED = -3,
} LcmKeyEvent;

/* The next byte from `fd`, without waiting for Enter at a terminal, or an LcmKeyEvent. An `fd` of
 * -1 only waits, and a timeout of -1 is for ever. */
int lcm_terminal_await_key(int fd, int timeout_ms);

/* Adds to `line` up to its end, which is left out, and returns 0; or an LcmKeyEvent. It reads
 * nothing beyond the line. */
int lcm_terminal_await_line(int fd, GString *line, int timeout_ms);

/* The next line of standard input, without the spaces around it. NULL at a signal or the end of the
 * input. The caller frees it. */
char *lcm_terminal_ask(FILE *out, const char *prompt, GError **error);

/* Drops what has been typed ahead at a terminal, the second half of a scanner's CR LF included. */
void lcm_terminal_discard_input(void);

/* Sets the error for a signal, and returns false. */
bool lcm_terminal_fail_interrupted(GError **error);
