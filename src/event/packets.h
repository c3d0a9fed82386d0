/* Dealing a team's maps among its helpers, so that nobody sees them all and everybody must talk.
 *
 * Before the start each helper gets an even run of labels. From then on as few maps as possible
 * change hands, and only when a helper comes or goes.
 */

#pragma once

#include "src/event/event.h"

/* Brings the holders of @team's maps up to date with who is present. With @afresh, the deal so far
 * is forgotten. */
void cmz_packets_deal (CmzEvent *event, guint team, gboolean afresh);

/* Whether @person may see map @index of the lineup now. A player sees none, and neither does
 * anybody before the start or in a pause. */
gboolean cmz_person_sees_map (const CmzEvent *event, const CmzPerson *person, guint index);
