/* All that the helpers' phones are ever told about a game. docs/events.md describes it. */

#pragma once

#include "src/host/session.h"

/* Both return JSON, which the caller frees with g_bytes_unref(). @edition goes up when the
 * lineup of maps changes, and @revision when the state does. */
GBytes *cmz_describe_maps (CmzSession *session, const char *title, guint edition);
GBytes *cmz_describe_state (CmzSession *session, guint edition, guint revision);
