/* All that the helpers' phones are ever told about a game. docs/events.md describes it. */

#pragma once

#include "src/host/session.h"

/* @edition counts the decks, and @revision the states. */
GBytes *cmz_describe_maps (CmzSession *session, const char *title, guint edition);
GBytes *cmz_describe_state (CmzSession *session, guint edition, guint revision);
