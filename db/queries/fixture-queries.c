#include "db/queries/fixture-queries.h"

#include "db/journal/record.h"

void lcm_db_add_fixture_event(LcmDb *db, const LcmFixtureEvent *event)
{
    lcm_record_append(db, &lcm_fixture_events, 0, event);
}

LcmFixtureEvent lcm_db_find_fixture_event(LcmDb *db, LcmFixtureKey fixture,
                                          LcmFixtureEventKind first, LcmFixtureEventKind last,
                                          GStringChunk *strings)
{
    LcmFixtureEvent latest = {0};

    for (LcmFixtureEventKind kind = first; kind <= last; kind++) {
        g_auto(LcmRows) rows =
            lcm_record_query(db, &lcm_fixture_events,
                             "WHERE station = ? AND adapter = ? AND wiring = ? AND kind = ? "
                             "AND place > ? ORDER BY place DESC LIMIT 1",
                             TEXT(db->station), TEXT(fixture.adapter), TEXT(fixture.wiring),
                             TEXT(lcm_fixture_event_names[kind]), INT(latest.place));

        lcm_record_read(&rows, &lcm_fixture_events, &latest, strings);
    }
    return latest;
}
