/* A hosted event: how to join it, how it stands, and the ways to its pages and its results. It is
 * run from the facilitator's page, not from here. */

#pragma once

#include <adwaita.h>

#include "src/host/event-host.h"

#define CMZ_TYPE_EVENT_VIEW (cmz_event_view_get_type ())
G_DECLARE_FINAL_TYPE (CmzEventView, cmz_event_view, CMZ, EVENT_VIEW, AdwBin)

/* @host is borrowed, so set NULL before freeing it. */
void cmz_event_view_set_host (CmzEventView *self, CmzEventHost *host);
