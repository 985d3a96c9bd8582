#include "station/controllers/nt7108/driver.h"

enum {
    FIRST_POLL_NS = 500000,
    MAX_BUSY_POLLS = 100,
    STROBE_STRETCH = 4,
    WAKE_POLL_NS = 2000000,
    WAKE_LIMIT_NS = 120000000, /* 20 to 50 ms are reported */
};

const char *lcm_nt_get_chip_name(unsigned chip)
{
    return chip == 0 ? "CS1" : "CS2";
}

uint32_t lcm_nt_get_slowest_pace_ns(const LcmNt7108 *nt)
{
    return nt->settings->busy_limit_ns / 4 * 5;
}

void lcm_nt_set_pace(void *driver, unsigned pace)
{
    LcmNt7108 *nt = driver;

    nt->pace = pace;
    nt->pace_ns = pace == 0 ? nt->fastest_pace_ns : lcm_nt_get_slowest_pace_ns(nt);
    nt->bus =
        lcm_bus6800_make(&nt->fixture->pins, &nt->settings->timing, nt->settings->select_high);
    if (pace == LCM_NT_PACES - 1) {
        nt->bus.before_e_ns *= STROBE_STRETCH;
        nt->bus.during_e_ns *= STROBE_STRETCH;
    }
}

void *lcm_nt_new(LcmFixture *fixture, const void *settings)
{
    LcmNt7108 *nt = g_new0(LcmNt7108, 1);

    nt->fixture = fixture;
    nt->mpsse = fixture->mpsse;
    nt->settings = settings;
    nt->fastest_pace_ns = lcm_nt_get_slowest_pace_ns(nt);
    lcm_nt_set_pace(nt, 0);
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        nt->accessed_ns[chip] = lcm_mpsse_get_time_ns(nt->mpsse);
    return nt;
}

/* With no select active, a miswired chip may still be listening, so that counts as both. */
static bool may_reach(LcmSelect select, unsigned chip)
{
    return select == LCM_SELECT_NONE || (select & lcm_nt_select(chip));
}

static uint64_t get_last_access_ns(const LcmNt7108 *nt, LcmSelect select)
{
    uint64_t last_ns = 0;

    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (may_reach(select, chip))
            last_ns = MAX(last_ns, nt->accessed_ns[chip]);
    return last_ns;
}

void lcm_nt_read_status(LcmNt7108 *nt, LcmSelect select, uint32_t delay_ns, uint8_t *status)
{
    const LcmCycle6800 cycle = {select, false, get_last_access_ns(nt, select) + delay_ns};

    lcm_bus6800_read(&nt->bus, cycle, status);
}

/* What a driver without a queue does, for the benchmark to compare with. */
static void poll_until_ready(LcmNt7108 *nt, LcmSelect select)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
        uint8_t status = select & lcm_nt_select(chip) ? LCM_NT_STATUS_BUSY : 0;
        for (unsigned n = 0; n < MAX_BUSY_POLLS && (status & LCM_NT_STATUS_BUSY); n++) {
            lcm_nt_read_status(nt, lcm_nt_select(chip), 0, &status);
            lcm_mpsse_flush(nt->mpsse);
        }
    }
}

static LcmCycle6800 begin_access(LcmNt7108 *nt, LcmSelect select, bool is_data)
{
    if (lcm_mpsse_is_unqueued(nt->mpsse)) {
        poll_until_ready(nt, select);
        return (LcmCycle6800){select, is_data, 0};
    }
    return (LcmCycle6800){select, is_data, get_last_access_ns(nt, select) + nt->pace_ns};
}

static void end_access(LcmNt7108 *nt, LcmSelect select)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        if (may_reach(select, chip))
            nt->accessed_ns[chip] = lcm_mpsse_get_time_ns(nt->mpsse);
}

void lcm_nt_instruct(LcmNt7108 *nt, LcmSelect select, unsigned instruction)
{
    lcm_bus6800_write(&nt->bus, begin_access(nt, select, false), (uint8_t)instruction);
    end_access(nt, select);
}

void lcm_nt_write(LcmNt7108 *nt, LcmSelect select, uint8_t byte)
{
    lcm_bus6800_write(&nt->bus, begin_access(nt, select, true), byte);
    end_access(nt, select);
}

void lcm_nt_read(LcmNt7108 *nt, LcmSelect select, uint8_t *byte)
{
    lcm_bus6800_read(&nt->bus, begin_access(nt, select, true), byte);
    end_access(nt, select);
}

void lcm_nt_instruct_each(LcmNt7108 *nt, unsigned instruction)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_nt_instruct(nt, lcm_nt_select(chip), instruction);
}

void lcm_nt_write_each(LcmNt7108 *nt, const LcmNtMemory *memory, unsigned page, unsigned column)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_nt_write(nt, lcm_nt_select(chip), memory->bytes[chip][page][column]);
}

void lcm_nt_read_each(LcmNt7108 *nt, LcmNtMemory *memory, unsigned page, unsigned column)
{
    for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++)
        lcm_nt_read(nt, lcm_nt_select(chip), memory ? &memory->bytes[chip][page][column] : NULL);
}

void lcm_nt_write_page(LcmNt7108 *nt, const LcmNtMemory *memory, unsigned page)
{
    lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | page);
    lcm_nt_instruct_each(nt, LCM_NT_SET_Y);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_write_each(nt, memory, page, column);
}

void lcm_nt_read_page(LcmNt7108 *nt, LcmNtMemory *memory, unsigned page)
{
    lcm_nt_instruct_each(nt, LCM_NT_SET_PAGE | page);
    lcm_nt_instruct_each(nt, LCM_NT_SET_Y);
    lcm_nt_read_each(nt, NULL, 0, 0);
    for (unsigned column = 0; column < LCM_NT_COLUMNS; column++)
        lcm_nt_read_each(nt, memory, page, column);
}

void lcm_nt_write_memory(LcmNt7108 *nt, const LcmNtMemory *memory)
{
    for (unsigned page = 0; page < LCM_NT_PAGES; page++)
        lcm_nt_write_page(nt, memory, page);
}

void lcm_nt_read_memory(LcmNt7108 *nt, LcmNtMemory *memory)
{
    for (unsigned page = 0; page < LCM_NT_PAGES; page++)
        lcm_nt_read_page(nt, memory, page);
    lcm_mpsse_flush(nt->mpsse);
}

bool lcm_nt_await_status(LcmNt7108 *nt, uint8_t mask, uint8_t expected, uint32_t limit_ns,
                         uint8_t status[LCM_NT_CHIPS])
{
    for (uint32_t waited_ns = 0;;) {
        const uint32_t wait_ns = MAX(FIRST_POLL_NS, MIN(waited_ns, limit_ns - waited_ns));

        lcm_mpsse_rest(nt->fixture->mpsse, wait_ns);
        waited_ns += wait_ns;
        for (unsigned chip = 0; chip < LCM_NT_CHIPS; chip++) {
            lcm_bus6800_precharge(&nt->bus);
            lcm_nt_read_status(nt, lcm_nt_select(chip), 0, &status[chip]);
        }
        if (!lcm_mpsse_flush(nt->mpsse))
            return false;
        if ((status[0] & mask) == expected && (status[1] & mask) == expected)
            return true;
        if (waited_ns >= limit_ns)
            return false;
    }
}

void lcm_nt_begin_reset(LcmNt7108 *nt)
{
    lcm_mpsse_rest(nt->fixture->mpsse, lcm_nt_get_slowest_pace_ns(nt));
    lcm_fixture_set_line(nt->fixture, LCM_SIGNAL_RESET, false);
    lcm_mpsse_rest(nt->fixture->mpsse, nt->settings->reset_pulse_ns);
}

void lcm_nt_end_reset(LcmNt7108 *nt, uint8_t status[LCM_NT_CHIPS])
{
    uint8_t woken[LCM_NT_CHIPS] = {0};

    lcm_fixture_set_line(nt->fixture, LCM_SIGNAL_RESET, true);
    lcm_nt_await_status(nt, LCM_NT_STATUS_BUSY | LCM_NT_STATUS_RESET, 0,
                        nt->settings->reset_limit_ns, status);
    for (uint32_t waited_ns = 0; waited_ns < WAKE_LIMIT_NS; waited_ns += WAKE_POLL_NS) {
        lcm_nt_instruct_each(nt, LCM_NT_DISPLAY_ON);
        if (lcm_nt_await_status(nt, LCM_NT_STATUS_OFF, 0, WAKE_POLL_NS, woken) ||
            !lcm_mpsse_check(nt->mpsse, NULL))
            return;
    }
}
