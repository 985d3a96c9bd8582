#include "ui/cli/core/terminal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#include "fixtures/base/error.h"

enum {
    MAX_LINE_BYTES = 65536,
    SCANNER_TAIL_US = 100000,
};

static GCancellable *interruption;
static sigset_t caught_signals;

static void *await_signals(void *unused G_GNUC_UNUSED)
{
    int number = 0;

    while (sigwait(&caught_signals, &number) == 0)
        g_cancellable_cancel(interruption);
    return NULL;
}

GCancellable *lcm_terminal_catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

    if (interruption != NULL)
        return interruption;
    sigemptyset(&caught_signals);
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        struct sigaction old;
        const bool under_nohup =
            numbers[i] == SIGHUP && sigaction(SIGHUP, NULL, &old) == 0 && old.sa_handler == SIG_IGN;
        if (!under_nohup)
            sigaddset(&caught_signals, numbers[i]);
    }
    pthread_sigmask(SIG_BLOCK, &caught_signals, NULL);
    interruption = g_cancellable_new();
    g_thread_unref(g_thread_new("signals", await_signals, NULL));
    return interruption;
}

static int read_key(int fd, int timeout_ms)
{
    GCancellable *cancellable = lcm_terminal_catch_signals();
    struct pollfd fds[] = {{g_cancellable_get_fd(cancellable), POLLIN, 0}, {fd, POLLIN, 0}};
    unsigned char key = 0;
    int n_ready = 0;

    do
        n_ready = poll(fds, G_N_ELEMENTS(fds), timeout_ms);
    while (n_ready < 0 && errno == EINTR);
    g_cancellable_release_fd(cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return LCM_KEY_INTERRUPTED;
    if (n_ready == 0)
        return LCM_KEY_TIMEOUT;
    return read(fd, &key, 1) == 1 ? key : LCM_KEY_END_OF_INPUT;
}

int lcm_terminal_await_key(int fd, int timeout_ms)
{
    struct termios saved;

    if (tcgetattr(fd, &saved) != 0)
        return read_key(fd, timeout_ms);

    struct termios single_keys = saved;
    single_keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    single_keys.c_cc[VMIN] = 1;
    single_keys.c_cc[VTIME] = 0;
    tcsetattr(fd, TCSANOW, &single_keys);

    const int key = read_key(fd, timeout_ms);
    tcsetattr(fd, TCSANOW, &saved);
    return key;
}

int lcm_terminal_await_line(int fd, GString *line, int timeout_ms)
{
    for (;;) {
        const int key = read_key(fd, timeout_ms);

        if (key < 0)
            return key;
        if (key == '\n' || key == '\r' || line->len >= MAX_LINE_BYTES)
            return 0;
        g_string_append_c(line, key == '\0' ? '\x7F' : (char)key);
    }
}

char *lcm_terminal_ask(FILE *out, const char *prompt, GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);

    fputs(prompt, out);
    fflush(out);
    if (lcm_terminal_await_line(STDIN_FILENO, line, -1) == 0)
        return g_strstrip(g_utf8_make_valid(line->str, -1));
    fputs("\n", out);
    lcm_terminal_fail_interrupted(error);
    return NULL;
}

void lcm_terminal_discard_input(void)
{
    if (!isatty(STDIN_FILENO))
        return;
    g_usleep(SCANNER_TAIL_US);
    tcflush(STDIN_FILENO, TCIFLUSH);
}

bool lcm_terminal_fail_interrupted(GError **error)
{
    return lcm_fail(error, LCM_ERROR_ABORTED, "interrupted; what was recorded is kept");
}
