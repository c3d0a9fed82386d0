/* What each action does to an event. The same code runs as it happens and when a store is read. */

#pragma once

#include "src/event/event.h"

/* Whether @action can be applied at all: everything that it names exists, and time does not go
 * back. It guards against a damaged store. referee.h says what people are allowed to do. */
gboolean cmz_event_can_apply (const CmzEvent *event, const CmzAction *action);

/* Moves the round's clock on to the action's time, and then does it. */
void cmz_event_apply (CmzEvent *event, const CmzAction *action);
