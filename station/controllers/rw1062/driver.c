#include "station/controllers/rw1062/driver.h"

enum {
    CONTROL_INSTRUCTION = 0x00,
    CONTROL_DATA = 0x40,
    RESET_PULSE_NS = 2000000,
    SLOWEST_HZ = 50000,
    SLOWEST_PATIENCE = 4,
    POLL_NS = 10000000,
    POLL_LIMIT_NS = 120000000,
    DISPLAY_ON = LCM_RW_CONTROL | LCM_RW_CONTROL_DISPLAY,
    ENTER_FORWARDS = LCM_RW_ENTRY | LCM_RW_ENTRY_INCREMENT,
};

void *lcm_rw_new(LcmFixture *fixture, const void *settings)
{
    LcmRw1062 *rw = g_new0(LcmRw1062, 1);

    rw->fixture = fixture;
    rw->settings = settings;
    rw->i2c = (LcmI2c){&fixture->pins, rw->settings->hz};
    rw->patience = 1;
    return rw;
}

void lcm_rw_set_pace(void *driver, unsigned pace)
{
    LcmRw1062 *rw = driver;

    rw->i2c.hz = pace == 0 ? rw->settings->hz : MIN(rw->settings->hz, SLOWEST_HZ);
    rw->patience = pace == 0 ? 1 : SLOWEST_PATIENCE;
    rw->started = false;
}

static void wait(LcmRw1062 *rw, uint32_t duration_ns)
{
    lcm_mpsse_rest(rw->fixture->mpsse, (uint64_t)duration_ns * rw->patience);
}

void lcm_rw_reset(LcmRw1062 *rw)
{
    lcm_fixture_set_line(rw->fixture, LCM_SIGNAL_RESET, false);
    wait(rw, RESET_PULSE_NS);
    lcm_fixture_set_line(rw->fixture, LCM_SIGNAL_RESET, true);
    wait(rw, rw->settings->reset_ns);
    lcm_mpsse_rest(rw->fixture->mpsse, rw->wake_ns);
    rw->n_since_reset = 0;
    rw->started = false;
}

bool lcm_rw_find_address(LcmRw1062 *rw)
{
    for (unsigned address = rw->settings->first_address; address <= rw->settings->last_address;
         address++) {
        LcmI2cReceipt receipt;

        lcm_i2c_write(&rw->i2c, (uint8_t)address, NULL, 0, &receipt);
        lcm_mpsse_flush(rw->fixture->mpsse);
        if (lcm_i2c_get_result(&rw->i2c, &receipt) != LCM_I2C_NO_ADDRESS_ACK) {
            rw->address = (uint8_t)address;
            return true;
        }
    }
    return false;
}

bool lcm_rw_await_address(LcmRw1062 *rw, uint32_t *waited_ns)
{
    for (*waited_ns = 0; !lcm_rw_find_address(rw); *waited_ns += POLL_NS) {
        if (*waited_ns >= POLL_LIMIT_NS)
            return false;
        lcm_mpsse_rest(rw->fixture->mpsse, POLL_NS);
    }
    return true;
}

static void settle_pending(LcmRw1062 *rw)
{
    LcmRwFailures *failures = &rw->failures;

    lcm_mpsse_flush(rw->fixture->mpsse);
    for (unsigned i = 0; i < rw->n_pending; i++) {
        LcmRwTransfer *transfer = &rw->pending[i];

        transfer->result = lcm_i2c_get_result(&rw->i2c, &transfer->receipt);
        if (transfer->result != LCM_I2C_DONE && failures->n_failed < LCM_RW_LISTED)
            failures->first[failures->n_failed] = *transfer;
        failures->n_failed += transfer->result != LCM_I2C_DONE;
        rw->n_lost_at_address += transfer->result == LCM_I2C_NO_ADDRESS_ACK;
        rw->n_lost_later += transfer->result == LCM_I2C_NO_DATA_ACK;
        failures->lapsed |=
            transfer->result == LCM_I2C_DONE && failures->n_unanswered >= LCM_RW_LAPSE_TRANSFERS;
        failures->n_unanswered =
            transfer->result == LCM_I2C_NO_ADDRESS_ACK ? failures->n_unanswered + 1 : 0;
    }
    rw->n_pending = 0;
}

LcmRwFailures lcm_rw_take_failures(LcmRw1062 *rw)
{
    settle_pending(rw);

    const LcmRwFailures failures = rw->failures;
    rw->failures = (LcmRwFailures){0};
    return failures;
}

static void send(LcmRw1062 *rw, bool is_data, uint8_t byte)
{
    const uint8_t bytes[] = {is_data ? CONTROL_DATA : CONTROL_INSTRUCTION, byte};
    const bool is_slow = !is_data && (byte == LCM_RW_CLEAR || byte == LCM_RW_HOME);

    if (rw->n_pending == LCM_RW_PENDING)
        settle_pending(rw);

    LcmRwTransfer *transfer = &rw->pending[rw->n_pending++];
    transfer->is_data = is_data;
    transfer->byte = byte;
    transfer->number = rw->n_since_reset++;
    lcm_i2c_write(&rw->i2c, rw->address, bytes, sizeof bytes, &transfer->receipt);
    wait(rw, is_slow ? rw->settings->clear_ns : rw->settings->instruction_ns);
}

void lcm_rw_instruct(LcmRw1062 *rw, unsigned instruction)
{
    send(rw, false, (uint8_t)instruction);
}

void lcm_rw_write(LcmRw1062 *rw, uint8_t byte)
{
    send(rw, true, byte);
}

static void load_glyphs(LcmRw1062 *rw, const LcmGlyph glyphs[LCM_TEXT_GLYPHS])
{
    lcm_rw_instruct(rw, LCM_RW_SET_CGRAM);
    for (unsigned i = 0; i < LCM_TEXT_GLYPHS * LCM_GLYPH_HEIGHT; i++)
        lcm_rw_write(rw, glyphs[i / LCM_GLYPH_HEIGHT].rows[i % LCM_GLYPH_HEIGHT]);
}

void lcm_rw_start(LcmRw1062 *rw)
{
    static const LcmGlyph blanks[LCM_TEXT_GLYPHS];

    if (rw->started)
        return;
    lcm_rw_reset(rw);
    lcm_rw_instruct(rw, LCM_RW_FUNCTION);
    lcm_rw_instruct(rw, LCM_RW_FUNCTION);
    lcm_rw_instruct(rw, LCM_RW_CONTROL);
    lcm_rw_instruct(rw, ENTER_FORWARDS);
    load_glyphs(rw, blanks);
    lcm_rw_instruct(rw, LCM_RW_FUNCTION | LCM_RW_FUNCTION_EXTENDED);
    for (size_t i = 0; i < LCM_RW_EXTENDED_BYTES; i++)
        lcm_rw_instruct(rw, rw->settings->extended_start[i]);
    lcm_rw_instruct(rw, LCM_RW_FUNCTION);
    lcm_rw_instruct(rw, DISPLAY_ON);
    lcm_rw_instruct(rw, LCM_RW_CLEAR);
    rw->started = true;
}

static void perform(LcmRw1062 *rw, LcmTextAction action)
{
    static const uint8_t instructions[] = {
        [LCM_TEXT_MOVE_TO] = LCM_RW_SET_DDRAM,
        [LCM_TEXT_CLEAR] = LCM_RW_CLEAR,
        [LCM_TEXT_HOME] = LCM_RW_HOME,
        [LCM_TEXT_ENTER_BACKWARDS] = LCM_RW_ENTRY,
        [LCM_TEXT_ENTER_SHIFTING] = ENTER_FORWARDS | LCM_RW_ENTRY_SHIFT,
        [LCM_TEXT_SHOW_CURSOR] = DISPLAY_ON | LCM_RW_CONTROL_CURSOR,
        [LCM_TEXT_BLINK] = DISPLAY_ON | LCM_RW_CONTROL_BLINK,
        [LCM_TEXT_DISPLAY_OFF] = LCM_RW_CONTROL,
        [LCM_TEXT_CURSOR_LEFT] = LCM_RW_SHIFT,
        [LCM_TEXT_CURSOR_RIGHT] = LCM_RW_SHIFT | LCM_RW_SHIFT_RIGHT,
        [LCM_TEXT_DISPLAY_LEFT] = LCM_RW_SHIFT | LCM_RW_SHIFT_DISPLAY,
        [LCM_TEXT_DISPLAY_RIGHT] = LCM_RW_SHIFT | LCM_RW_SHIFT_DISPLAY | LCM_RW_SHIFT_RIGHT,
    };

    if (action.verb == LCM_TEXT_PUT)
        lcm_rw_write(rw, action.argument);
    else if (action.verb == LCM_TEXT_RESET)
        lcm_rw_reset(rw);
    else
        lcm_rw_instruct(rw, instructions[action.verb] | action.argument);
}

void lcm_rw_play(LcmRw1062 *rw, const LcmTextScene *scene)
{
    lcm_rw_start(rw);
    lcm_rw_instruct(rw, ENTER_FORWARDS);
    lcm_rw_instruct(rw, LCM_RW_HOME);
    lcm_rw_instruct(rw, DISPLAY_ON);
    load_glyphs(rw, scene->glyphs);
    for (unsigned line = 0; line < LCM_TEXT_LINES; line++) {
        lcm_rw_instruct(rw, LCM_RW_SET_DDRAM | line * LCM_RW_SECOND_LINE);
        for (unsigned column = 0; column < LCM_TEXT_LINE_CELLS; column++)
            lcm_rw_write(rw, scene->loaded.codes[line][column]);
    }
    for (unsigned i = 0; i < scene->n_actions; i++)
        perform(rw, scene->actions[i]);
}
